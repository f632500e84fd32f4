#include "models/shop/books/InvoiceDocument.h"

#include "models/retail/Countries.h"
#include "models/shop/common/DayNames.h"
#include "models/shop/common/Letters.h"
#include "models/shop/common/WideSums.h"
#include "models/shop/selling/Receipt.h"
#include "sync/protocol/OneLine.h"

namespace evertill {

namespace {

QStringList partyLines(const InvoiceParty &party, const Invoice &invoice)
{
    const bool isAbroad = invoice.seller.country != invoice.buyer.country;
    return filledLines({party.name, party.contact, party.address,
                        placeInWords(party.postcode, party.city, party.country),
                        isAbroad ? countryName(party.country, invoice.locale) : QString(), party.phone,
                        party.taxNumber.isEmpty() ? QString() : QObject::tr("Tax number %1").arg(party.taxNumber)});
}

QStringList invoiceRow(const InvoiceLine &line, qsizetype index, const Invoice &invoice)
{
    const MoneyFormat format(invoice.currency, invoice.locale);
    const qint64 sign = invoice.isCreditNote ? -1 : 1;
    QStringList rates;
    for (const Percent rate : line.rates)
        rates << format.percent(rate);
    const Wide scaled = Wide(line.net.minor) * powerOfTen(UnitPrice::scale - invoice.currency.digits) * Quantity::one;
    const UnitPrice each{line.quantity.units == 0 ? 0
                                                  : narrowed(dividedRounding(line.quantity.units < 0 ? -scaled : scaled,
                                                                             qAbs(line.quantity.units)))};
    return {QString::number(index + 1),
            oneLine(line.name),
            (format.quantity({sign * line.quantity.units}) + u' ' + oneLine(line.unit)).trimmed(),
            format.price(each),
            rates.join(" + "),
            format.amount({sign * line.net.minor})};
}

} // namespace

Document invoiceDocument(const Invoice &invoice)
{
    using Kind = FigureColumn::Kind;
    const MoneyFormat format(invoice.currency, invoice.locale);
    const auto day = [&](QDate date) { return dayInFigures(date, invoice.locale); };
    const auto shown = [&](Money amount) { return format.amount(invoice.isCreditNote ? -amount : amount); };
    const auto sum = [&](const QString &label, Money amount) {
        return QStringList{{}, label, {}, {}, {}, shown(amount)};
    };

    Figures table{invoice.title(),
                  QObject::tr("Issued on %1").arg(day(invoice.issuedOn)),
                  {{{}, "#"},
                   {{}, QObject::tr("Product")},
                   {{}, QObject::tr("Quantity"), Kind::Number},
                   {{}, QObject::tr("Each, net"), Kind::Price},
                   {{}, QObject::tr("Tax"), Kind::Percentage},
                   {{}, QObject::tr("Net"), Kind::Amount}}};
    for (qsizetype index = 0; index < invoice.lines.size(); ++index)
        table.rows << invoiceRow(invoice.lines.at(index), index, invoice);
    table.totals = sum(QObject::tr("Net of tax"), invoice.net);
    for (const TaxTotal &total : invoice.taxes)
        table.afterTotals << sum(QObject::tr("%1 on %2").arg(oneLine(taxLabel(total.tax, format)), shown(total.base)),
                                 total.amount);
    if (invoice.rounding != Money())
        table.afterTotals << sum(QObject::tr("Cash rounding"), invoice.rounding);
    table.afterTotals << sum(QObject::tr("Total"), invoice.total() + invoice.rounding);

    Document document{partyLines(invoice.seller, invoice), partyLines(invoice.buyer, invoice), table};
    document.references << (invoice.isCreditNote ? QObject::tr("Returned on %1, receipt %2")
                                                 : QObject::tr("Supplied on %1, receipt %2"))
                               .arg(day(invoice.soldOn), invoice.receipt);
    if (!invoice.correctedNumber.isEmpty())
        document.references
            << QObject::tr("It corrects invoice %1 of %2.").arg(invoice.correctedNumber, day(invoice.correctedOn));
    if (invoice.paid() != Money())
        document.closing << (invoice.isCreditNote ? QObject::tr("Paid back at the till: %1.")
                                                  : QObject::tr("Paid at the till: %1."))
                                .arg(shown(invoice.paid()));
    if (invoice.onAccount != Money())
        document.closing << (invoice.isCreditNote ? QObject::tr("Credited to your account: %1.")
                                                  : QObject::tr("Charged to your account: %1."))
                                .arg(shown(invoice.onAccount));
    return document;
}

} // namespace evertill
