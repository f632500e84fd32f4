#include "models/exchange/books/Ubl.h"

#include "models/retail/Countries.h"
#include "sync/protocol/OneLine.h"

#include <QRegularExpression>
#include <QXmlStreamWriter>

#include <map>

namespace evertill {

namespace {

/// Of UN/ECE Recommendation 20.
QString unitCodeOf(const QString &unit)
{
    static const QHash<QString, QString> codes{{"kg", "KGM"}, {"g", "GRM"},  {"l", "LTR"},   {"ml", "MLT"},
                                               {"cl", "CLT"}, {"m", "MTR"},  {"cm", "CMT"},  {"m2", "MTK"},
                                               {"m²", "MTK"}, {"lb", "LBR"}, {"lbs", "LBR"}, {"oz", "ONZ"},
                                               {"ft", "FOT"}, {"yd", "YRD"}, {"h", "HUR"}};
    return codes.value(unit.toLower(), "C62");
}

/// A VAT identifier starts with its country. Greece's is "EL", and Northern Ireland's "XI".
bool isVatIdentifier(const QString &number)
{
    static const QRegularExpression form(R"(\A[A-Z]{2}[0-9A-Z.+*-]{2,})");
    return number.contains(form)
           && (countryCodes().contains(number.left(2)) || number.startsWith("EL") || number.startsWith("XI"));
}

/// Nothing for what bears no tax.
using UblRate = std::optional<Percent>;

class UblWriter
{
public:
    UblWriter(const Invoice &invoice, QByteArray &text)
        : m_invoice(invoice), m_xml(&text), m_kind(invoice.isCreditNote ? "CreditNote" : "Invoice")
    {}

    void write()
    {
        const QString schemas = "urn:oasis:names:specification:ubl:schema:xsd:";
        m_xml.setAutoFormatting(true);
        m_xml.writeStartDocument();
        m_xml.writeStartElement(m_kind);
        m_xml.writeDefaultNamespace(schemas + m_kind + "-2");
        m_xml.writeNamespace(schemas + "CommonAggregateComponents-2", "cac");
        m_xml.writeNamespace(schemas + "CommonBasicComponents-2", "cbc");
        head();
        party("AccountingSupplierParty", m_invoice.seller, true);
        party("AccountingCustomerParty", m_invoice.buyer, false);
        group("Delivery", [&] { field("ActualDeliveryDate", m_invoice.soldOn.toString(Qt::ISODate)); });
        if (m_invoice.onAccount != Money())
            group("PaymentTerms", [&] {
                field("Note", m_invoice.isCreditNote ? QObject::tr("Credited to your account.")
                                                     : QObject::tr("Charged to your account."));
            });
        taxes();
        totals();
        for (qsizetype index = 0; index < m_invoice.lines.size(); ++index)
            line(index);
        m_xml.writeEndDocument();
    }

private:
    void group(const QString &name, const std::function<void()> &content)
    {
        m_xml.writeStartElement("cac:" + name);
        content();
        m_xml.writeEndElement();
    }

    /// It is left out if it has no text.
    void field(const QString &name, const QString &text, const QString &attribute = {}, const QString &value = {})
    {
        QString plain = oneLine(QString::fromUtf8(text.toUtf8())).remove(u'\ufffe').remove(u'\uffff').trimmed();
        if (plain.isEmpty())
            return;
        m_xml.writeStartElement("cbc:" + name);
        if (!attribute.isEmpty())
            m_xml.writeAttribute(attribute, value);
        m_xml.writeCharacters(plain);
        m_xml.writeEndElement();
    }

    /// A credit note gives what goes back as above zero.
    void amount(const QString &name, Money money)
    {
        field(name, m_invoice.currency.toString(m_invoice.isCreditNote ? -money : money), "currencyID",
              m_invoice.currency.code);
    }

    void head()
    {
        field("CustomizationID", "urn:cen.eu:en16931:2017");
        field("ID", m_invoice.number);
        field("IssueDate", m_invoice.issuedOn.toString(Qt::ISODate));
        field(m_kind + "TypeCode", m_invoice.isCreditNote ? "381" : "380");
        field("Note", QObject::tr("Receipt %1").arg(m_invoice.receipt));
        field("DocumentCurrencyCode", m_invoice.currency.code);
        if (m_invoice.correctedNumber.isEmpty())
            return;
        group("BillingReference", [&] {
            group("InvoiceDocumentReference", [&] {
                field("ID", m_invoice.correctedNumber);
                field("IssueDate", m_invoice.correctedOn.toString(Qt::ISODate));
            });
        });
    }

    void party(const QString &role, const InvoiceParty &who, bool isSeller)
    {
        const QString number = QString(who.taxNumber).remove(u' ').toUpper();
        const bool isVat = isVatIdentifier(number);
        m_xml.writeStartElement("cac:" + role);
        group("Party", [&] {
            if (!isVat && !number.isEmpty())
                group("PartyIdentification", [&] { field("ID", who.taxNumber); });
            group("PostalAddress", [&] {
                field("StreetName", who.address);
                field("CityName", who.city);
                field("PostalZone", who.postcode);
                group("Country", [&] { field("IdentificationCode", who.country); });
            });
            if (isVat || isSeller) {
                group("PartyTaxScheme", [&] {
                    field("CompanyID", isVat ? number : who.taxNumber);
                    group("TaxScheme", [&] { field("ID", isVat ? "VAT" : "FC"); });
                });
            }
            group("PartyLegalEntity", [&] { field("RegistrationName", who.name); });
            if (!(who.contact + who.phone + who.email).isEmpty()) {
                group("Contact", [&] {
                    field("Name", who.contact);
                    field("Telephone", who.phone);
                    field("ElectronicMail", who.email);
                });
            }
        });
        m_xml.writeEndElement();
    }

    void category(const QString &name, UblRate rate, bool givesReason)
    {
        group(name, [&] {
            field("ID", !rate ? "E" : rate->units == 0 ? "Z" : "S");
            field("Percent", rate.value_or(Percent()).toString());
            if (!rate && givesReason)
                field("TaxExemptionReason", QObject::tr("No tax is charged on these items."));
            group("TaxScheme", [&] { field("ID", "VAT"); });
        });
    }

    static UblRate rateOf(const InvoiceLine &each) { return each.rates.isEmpty() ? UblRate() : each.rates.first(); }

    void taxes()
    {
        std::map<UblRate, std::pair<Money, Money>> byRate;
        for (const InvoiceLine &each : m_invoice.lines)
            byRate[rateOf(each)].first += each.net;
        for (const TaxTotal &total : m_invoice.taxes)
            byRate[total.tax.rate].second += total.amount;
        group("TaxTotal", [&] {
            amount("TaxAmount", m_invoice.tax);
            for (const auto &subtotal : byRate) {
                group("TaxSubtotal", [&] {
                    amount("TaxableAmount", subtotal.second.first);
                    amount("TaxAmount", subtotal.second.second);
                    category("TaxCategory", subtotal.first, true);
                });
            }
        });
    }

    void totals()
    {
        group("LegalMonetaryTotal", [&] {
            amount("LineExtensionAmount", m_invoice.net);
            amount("TaxExclusiveAmount", m_invoice.net);
            amount("TaxInclusiveAmount", m_invoice.total());
            amount("PrepaidAmount", m_invoice.paid());
            if (m_invoice.rounding != Money())
                amount("PayableRoundingAmount", m_invoice.rounding);
            amount("PayableAmount", m_invoice.onAccount);
        });
    }

    /// The price is that of the line's whole quantity, so that no division loses a cent. It may not be negative, so a
    /// payout has a negative quantity.
    void line(qsizetype index)
    {
        const InvoiceLine &each = m_invoice.lines.at(index);
        const Money net = m_invoice.isCreditNote ? -each.net : each.net;
        const qint64 units = qAbs(each.quantity.units);
        group(m_kind + "Line", [&] {
            field("ID", QString::number(index + 1));
            field(m_invoice.isCreditNote ? "CreditedQuantity" : "InvoicedQuantity",
                  Quantity{net < Money() ? -units : units}.toString(), "unitCode", unitCodeOf(each.unit));
            amount("LineExtensionAmount", each.net);
            group("Item", [&] {
                field("Name", each.name);
                if (!each.sku.trimmed().isEmpty())
                    group("SellersItemIdentification", [&] { field("ID", each.sku); });
                category("ClassifiedTaxCategory", rateOf(each), false);
            });
            group("Price", [&] {
                amount("PriceAmount", net < Money() ? -each.net : each.net);
                field("BaseQuantity", Quantity{units}.toString(), "unitCode", unitCodeOf(each.unit));
            });
        });
    }

    const Invoice &m_invoice;
    QXmlStreamWriter m_xml;
    QString m_kind;
};

} // namespace

QByteArray invoiceAsUbl(const Invoice &invoice)
{
    const QString advice = QObject::tr("Send it as a PDF.");
    if (invoice.seller.taxNumber.isEmpty())
        refuse(ErrorCode::Invalid,
               QObject::tr("An electronic invoice needs the shop's tax number, and this one was issued without.") + u' '
                   + advice);
    if (invoice.currency.digits > 2)
        refuse(ErrorCode::Invalid,
               QObject::tr("An electronic invoice cannot have amounts with three decimals.") + u' ' + advice);
    if (std::ranges::any_of(invoice.lines, [](const InvoiceLine &line) { return line.rates.size() > 1; }))
        refuse(ErrorCode::Invalid,
               QObject::tr("An electronic invoice cannot have a line that bears two taxes.") + u' ' + advice);
    QByteArray text;
    UblWriter(invoice, text).write();
    return text;
}

} // namespace evertill
