#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "models/exchange/Import.h"
#include "models/exchange/ImportMemory.h"
#include "models/exchange/ListExport.h"
#include "models/exchange/SheetWriter.h"
#include "models/exchange/TaxCells.h"
#include "models/schema/ProductFields.h"
#include "models/shop/reports/SalesReport.h"

#include "app/cli/FigureOutput.h"
#include "models/shop/common/Plural.h"
#include "sync/client/FileTransfer.h"

namespace evertill {

namespace {

ImportFile openImport(const Invocation &call, ImportOptions options)
{
    options.encoding = call.options.value("encoding");
    options.sheet = call.options.value("sheet");
    options.location = call.options.value("location");
    if (call.options.isSet("header"))
        options.hasHeader = typedYesOrNo(call.options.value("header"));
    if (call.options.isSet("forget-columns"))
        options.remembered.clear();
    ImportFile guessed = must(ImportFile::open(call.arguments.first(), options));
    QStringList keys;
    for (const ImportField field : fieldsOf(options.kind))
        keys << fieldKey(field);
    for (const QString &given : call.options.values("column")) {
        const QString heading = given.section(u'=', 0, -2);
        const int column = !heading.isEmpty() && guessed.header().contains(heading)
                               ? int(guessed.header().indexOf(heading))
                               : heading.toInt() - 1;
        if (column < 0 || column >= guessed.header().size() || !keys.contains(given.section(u'=', -1)))
            throw UsageMistake(QObject::tr("--column takes a heading or a column's number, then =, then one of %1.")
                                   .arg(keys.join(", ")));
        options.columns.insert(column, parseFieldKey(given.section(u'=', -1)));
    }
    return options.columns.isEmpty() ? guessed : must(ImportFile::open(call.arguments.first(), options));
}

QStringList warningsOf(const ImportReport &report)
{
    QStringList warnings;
    if (const QString renaming = report.renamingWarning(); !renaming.isEmpty())
        warnings << renaming + u' ' + QObject::tr("With --keep-both, such rows come in as new products.");
    if (report.untaxed > 0)
        warnings
            << report.taxWarning() + u' '
                   + QObject::tr(
                       "They sell untaxed until you import the file with --tax RATE. If that is right, give --tax none.");
    return warnings;
}

ExitStatus importCommand(const Invocation &call, ImportKind kind)
{
    OpenTill till(call);
    const Staff staff = till.signInManager(QObject::tr("import a file"));
    const ImportOptions options = importOptionsFor(till.shop(), kind);
    const ImportFile file = openImport(call, must(till.replica().read([&](Transaction &transaction) {
                                           return withEarlierImports(transaction, options);
                                       })));
    ImportChoices choices;
    if (kind == ImportKind::Products) {
        choices.keepsBoth = call.options.isSet("keep-both");
        if (call.options.isSet("tax"))
            choices.taxes = typedTaxes(call.options.value("tax"));
    }
    must(file.checkColumns());
    const bool dryRun = call.options.isSet("dry-run");
    const auto alone = till.replica().alone();
    const ImportReport report = importFile(
        till.replica(), staff, file, dryRun ? ImportMode::DryRun : ImportMode::Save,
        [&](int done) {
            Terminal::progress(QObject::tr("%L1 of %L2 rows").arg(done).arg(file.rowCount()));
            return true;
        },
        choices);
    Terminal::progress({});
    for (const QString &note : report.notes)
        Terminal::tell(note);
    const QStringList warnings = warningsOf(report);
    for (const QString &warning : warnings)
        Terminal::tell(warning);

    QJsonObject columns;
    QStringList lines;
    for (int column = 0; column < file.header().size(); ++column) {
        if (const ImportField field = file.plan().fieldAt(column); field != ImportField::None) {
            const QString &heading = file.header().at(column);
            const QString name = heading.isEmpty() ? QString::number(column + 1) : heading;
            columns.insert(name, fieldKey(field));
            if (dryRun)
                lines << name + " → " + fieldKey(field);
        }
    }
    QJsonArray problems;
    for (const ImportProblem &problem : report.problems) {
        problems.append(QJsonObject{{"row", problem.row}, {"message", problem.message}});
        lines << problem.describe();
    }
    lines << (dryRun ? QObject::tr("Dry run, nothing saved: %1") : "%1").arg(report.describe());
    call.terminal.resultInLines({{"created", report.created},
                                 {"updated", report.updated},
                                 {"unchanged", report.unchanged},
                                 {"renamed", report.renamed},
                                 {"untaxed", report.untaxed},
                                 {"warnings", QJsonArray::fromStringList(warnings)},
                                 {"problems", problems},
                                 {"more_problems", report.moreProblems},
                                 {"format", textOrNull(file.plan().format().name)},
                                 {"columns", columns}},
                                lines);
    if (report.stopped)
        throw Refusal(*report.stopped);
    return report.imported() == 0 && !report.problems.isEmpty() ? Failed : Done;
}

void tellWritten(const Invocation &call, qint64 rows, const QString &path)
{
    call.terminal.result(
        {{"rows", rows}, {"file", path}},
        plural(rows, QObject::tr("1 row was written to %2."), QObject::tr("%L1 rows were written to %2.")).arg(path));
}

ExitStatus exportCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    tellWritten(
        call,
        must(exportList(till.replica(), staff,
                        {call.arguments.at(0), call.arguments.at(1), {}, {}, call.options.isSet(localeOption())})),
        call.arguments.at(1));
    return Done;
}

ExitStatus figuresCommand(const Invocation &call)
{
    // A wrong date is a mistake of usage, whatever the till is like.
    for (const char *option : {"from", "to"})
        dayOption(call, option);
    OpenTill till(call);
    const auto [staff, scope] = till.reader();
    Figures figures = must(makeReport(till.replica(), till.transport(), staff,
                                      {call.arguments.first(), scope.from, scope.to, scope.asksServer, scope.storeId}));
    if (!figures.coverage.isEmpty())
        Terminal::tell(figures.coverage);
    if (call.options.isSet("export")) {
        // Programs take the file's last row for the total.
        figures.afterTotals.clear();
        tellWritten(call,
                    must(writeFigures(call.required("export"), figures, localeAsked(call, till.shop().rules.locale))),
                    call.required("export"));
    } else {
        printFigures(call, figures);
    }
    return Done;
}

ExitStatus fileCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInUser();
    saveFileTo(till.replica(), till.transport(), call.arguments.at(0), call.arguments.at(1));
    call.terminal.result({{"file", call.arguments.at(1)}}, QObject::tr("Saved as %1.").arg(call.arguments.at(1)));
    return Done;
}

} // namespace

QList<Command> spreadsheetCommands()
{
    const QList<QCommandLineOption> importing{
        {"dry-run", QObject::tr("Report what would happen, and save nothing.")},
        {"column", QObject::tr("Say what a column holds, as in \"Amount=price\". It may be repeated."),
         "HEADING=FIELD"},
        {"header", QObject::tr("Whether the file has a header row."), "yes|no"},
        {"forget-columns", QObject::tr("Do not take the columns as in the last import of a file like this.")},
        {"location", QObject::tr("Whose price and stock to take, from a file that has several locations."), "NAME"},
        {"sheet", QObject::tr("The workbook's sheet to read."), "NAME"},
        {"encoding", QObject::tr("The code page of a file that is not Unicode, such as windows-1250."), "NAME"}};
    const QList<QCommandLineOption> choosing{
        {"tax",
         QObject::tr("For products with no tax in the file: a rate, the name of one of the shop's taxes, or none."),
         "TAX"},
        {"keep-both", QObject::tr("Add a row as a new product if its SKU is that of a product with another name.")}};
    return {
        {"import",
         {"FILE"},
         QObject::tr(
             "Import products from a CSV, XLSX, XLS or ODS file.\nIt may be another till's export, or a spreadsheet of your own."),
         importing + choosing,
         [](const Invocation &call) { return importCommand(call, ImportKind::Products); }},
        {"customer import",
         {"FILE"},
         QObject::tr("Import customers from a CSV, XLSX, XLS or ODS file."),
         importing,
         [](const Invocation &call) { return importCommand(call, ImportKind::Customers); }},
        {"gift-card import",
         {"FILE"},
         QObject::tr("Import gift cards, with their balances, from a CSV, XLSX, XLS or ODS file."),
         importing,
         [](const Invocation &call) { return importCommand(call, ImportKind::GiftCards); }},
        {"export",
         {"LIST", "FILE"},
         QObject::tr("Write a list as CSV, or as a workbook if FILE ends in .xlsx.\nThe lists are %1.")
             .arg(exportableLists().join(", ")),
         {localeOption()},
         exportCommand},
        {"figures",
         {"BY"},
         QObject::tr("Report on sales, on the stock's value, or on balances.\nBY is one of %1.")
             .arg(reportKinds().join(", ")),
         scopeOptions() << localeOption()
                        << QCommandLineOption("export", QObject::tr("Write it to this CSV or XLSX file."), "FILE"),
         figuresCommand},
        {"file",
         {"HASH", "FILE"},
         QObject::tr("Save a photo or a delivery note, fetching it if need be."),
         {},
         fileCommand}};
}

} // namespace evertill
