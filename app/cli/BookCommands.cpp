#include "app/cli/Commands.h"

#include "app/cli/FigureOutput.h"
#include "app/cli/OpenTill.h"
#include "app/cli/PdfOutput.h"
#include "models/exchange/SheetWriter.h"
#include "models/exchange/books/JournalFiles.h"
#include "models/exchange/books/Ubl.h"
#include "models/shop/books/InvoiceDocument.h"

namespace evertill {

namespace {

ExitStatus journalCommand(const Invocation &call)
{
    const QString path = call.arguments.first();
    const QMap<QString, JournalFormat> formats{
        {"csv", call.options.isSet(localeOption()) ? JournalFormat::LocalCsv : JournalFormat::Csv},
        {"hledger", JournalFormat::Hledger},
        {"datev", JournalFormat::Datev}};
    const bool isSheet = path.endsWith(".csv", Qt::CaseInsensitive) || path.endsWith(".xlsx", Qt::CaseInsensitive);
    const QString format = call.options.isSet("format") ? call.options.value("format") : isSheet ? "csv" : "hledger";
    if (!formats.contains(format))
        throw UsageMistake(QObject::tr("--format takes hledger, csv or datev."));
    OpenTill till(call);
    const auto [staff, scope] = till.reader();
    const Journal journal = must(makeJournal(till.replica(), till.transport(), staff, scope));
    writeJournal(journal, formats.value(format), path, till.replica().environment().clock.now());
    if (!journal.trialBalance.coverage.isEmpty())
        Terminal::tell(journal.trialBalance.coverage);
    call.terminal.result({{"file", path}, {"entries", journal.entries.size()}}, QObject::tr("Saved as %1.").arg(path));
    return Done;
}

ExitStatus booksCommand(const Invocation &call)
{
    QMap<QString, QString> values;
    for (const QString &argument : call.arguments) {
        if (!argument.contains(u'='))
            throw UsageMistake(QObject::tr("Give each as NAME=VALUE, such as \"turnover 19=8400\"."));
        values.insert(argument.section(u'=', 0, -2), argument.section(u'=', -1));
    }
    OpenTill till(call);
    const Staff staff = till.signInReader(QObject::tr("see reports"));
    if (!values.isEmpty())
        must(saveBookSettings(till.replica(), staff, values));
    must(till.replica().read([&](Transaction &transaction) {
        const BookSettings settings = BookSettings::read(transaction);
        QStringList names;
        for (const Account &account : settings.likelyAccounts(transaction))
            names << account.key();
        for (const QString &name : names + BookSettings::datevNames())
            call.terminal.result({{"name", name}, {"value", textOrNull(settings.value(name))}},
                                 name + u'=' + settings.value(name));
    }));
    return Done;
}

void printInvoice(const Invocation &call, const Invoice &invoice)
{
    call.terminal.result({{"number", invoice.number},
                          {"id", invoice.id},
                          {"credit_note", invoice.isCreditNote},
                          {"receipt", invoice.receipt},
                          {"issued_on", invoice.issuedOn.toString(Qt::ISODate)},
                          {"customer", invoice.buyer.name},
                          {"net", invoice.currency.toString(invoice.net)},
                          {"tax", invoice.currency.toString(invoice.tax)},
                          {"total", invoice.currency.toString(invoice.total())}},
                         QStringList{invoice.title(), invoice.buyer.name,
                                     MoneyFormat(invoice.currency, invoice.locale).amount(invoice.total())}
                             .join("  "));
}

ExitStatus invoiceCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const QString &named = call.arguments.first();
    std::optional<Invoice> invoice =
        must(till.replica().read([&](Transaction &transaction) { return findInvoice(transaction, named); }));
    if (!invoice)
        invoice = must(issueInvoice(
            till.replica(), staff, till.saleId(named, staff, till.approver(), call.options.isSet(anyStoreOption())),
            call.options.isSet("customer") ? till.customer(call.options.value("customer")).id : QString()));
    // First, since it has been issued even if a file cannot be written.
    printInvoice(call, *invoice);
    if (call.options.isSet("pdf"))
        writePdf(invoiceDocument(*invoice), call.required("pdf"));
    if (call.options.isSet("ubl"))
        writeWholeFile(call.required("ubl"), invoiceAsUbl(*invoice));
    return Done;
}

ExitStatus invoicesCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInReader(QObject::tr("see reports"));
    for (const Invoice &invoice :
         must(till.replica().read([](Transaction &transaction) { return listInvoices(transaction, -1); })))
        printInvoice(call, invoice);
    return Done;
}

} // namespace

QList<Command> bookCommands()
{
    return {
        {"journal",
         {"FILE"},
         QObject::tr("Write the bookkeeper's entries, one for each store and day."),
         scopeOptions() << localeOption()
                        << QCommandLineOption(
                               "format",
                               QObject::tr(
                                   "The file's format (default: csv for a name that ends so, and otherwise hledger)."),
                               "hledger|csv|datev"),
         journalCommand},
        {"books",
         {"[NAME=VALUE…]"},
         QObject::tr("Show or set the journal's account numbers, and what DATEV asks for."),
         {},
         booksCommand},
        {"invoice",
         {"RECEIPT"},
         QObject::tr(
             "Issue a sale's invoice or a refund's credit note, unless it has one, and save it.\nAn invoice's own number names it too."),
         {{"pdf", QObject::tr("Write it to this PDF file."), "FILE"},
          {"ubl", QObject::tr("Write it to this file, as EN 16931 UBL."), "FILE"},
          {"customer", QObject::tr("Whom it is for, if the sale names nobody."), "ID"},
          anyStoreOption()},
         invoiceCommand},
        {"invoices", {}, QObject::tr("List the invoices and credit notes of all stores."), {}, invoicesCommand}};
}

} // namespace evertill
