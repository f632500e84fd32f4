#include "models/shop/catalogue/PriceEditor.h"

#include "models/shop/staff/Staff.h"
#include "sync/protocol/StaffRules.h"

#include <QUuid>

namespace evertill {

namespace {

QJsonValue storedPrice(std::optional<UnitPrice> price)
{
    return price ? price->toString(2) : QJsonValue();
}

} // namespace

PriceEditor::PriceEditor(Transaction &transaction, EntryWriter &entry, const Catalogue &catalogue, QString staffId)
    : PriceReader(transaction, catalogue), m_entry(entry), m_staffId(std::move(staffId))
{}

PriceTerms PriceReader::plain(PriceTerms terms) const
{
    if (terms.fromQuantity.units == Quantity::one && !terms.customerGroup.isEmpty())
        terms.fromQuantity = {};
    if (terms.isRegular() && terms.starts.isValid() && terms.hasStarted(today()))
        terms.starts = {};
    return terms;
}

QList<PriceRow> PriceReader::rowsOn(const Product &product, const PriceTerms &terms) const
{
    const QString id = idOf(product, terms);
    QList<PriceRow> rows = priceRowsOf(m_transaction, product.id);
    rows.removeIf([&](const PriceRow &row) { return idOf(product, row.terms) != id; });
    return rows;
}

QString PriceReader::idOf(const Product &product, const PriceTerms &terms) const
{
    PriceTerms named = plain(terms);
    if (named == PriceTerms())
        return product.id;
    named.customerGroup = named.customerGroup.toCaseFolded();
    return QUuid::createUuidV5(QUuid(), "prices " + product.id.toUtf8() + toJsonText(named.toRow()))
        .toString(QUuid::WithoutBraces);
}

std::optional<UnitPrice> PriceReader::held(const Product &product, const PriceTerms &terms) const
{
    if (plain(terms) == PriceTerms())
        return product.ownPrice;
    const QList<PriceRow> rows = rowsOn(product, terms);
    return rows.isEmpty() ? std::nullopt : std::optional(rows.last().price);
}

std::optional<UnitPrice> PriceReader::replaced(const Product &product, const PriceTerms &terms) const
{
    if (const auto same = held(product, terms))
        return same;
    const QList<PriceRow> rows = priceRowsOf(m_transaction, product.id);
    const QDate day = std::max(terms.starts, today());
    for (const QString &storeId : {terms.storeId, QString()}) {
        if (const auto regular = regularPriceAmong(rows, storeId, day))
            return regular;
    }
    return product.ownPrice;
}

void PriceEditor::record(const Product &product, const PriceTerms &terms, std::optional<UnitPrice> price,
                         const Batch &batch)
{
    m_entry.insert(u"price_changes",
                   {{"product_id", product.id},
                    {"price", storedPrice(price)},
                    {"was", storedPrice(replaced(product, terms))},
                    {"is_new", held(product, terms) ? QJsonValue() : true},
                    {"staff_id", m_staffId},
                    {"changed_at", formatInstant(transaction().environment.clock.now())},
                    {"batch_id", textOrNull(batch.id)},
                    {"undoes_id", textOrNull(batch.undoesId)}},
                   terms.toRow());
}

void PriceEditor::prepareOwnPrice(const Product &product, std::optional<UnitPrice> price, const Batch &batch)
{
    if (price == product.ownPrice)
        return;
    record(product, {}, price, batch);
    // First what the server does with a price that has started, so that the two agree whoever is first.
    for (const PriceRow &row : rowsOn(product, {})) {
        m_entry.update(u"products", product.id, {{"price", storedPrice(product.ownPrice)}});
        m_entry.remove(u"prices", row.id);
    }
}

bool PriceEditor::set(const Product &product, PriceTerms terms, std::optional<UnitPrice> price, const Batch &batch)
{
    terms = plain(terms);
    if (price && terms.ends.isValid() && terms.ends < terms.starts)
        refuse(ErrorCode::Invalid, QObject::tr("The first day is after the last."));
    if (price && terms.ends.isValid() && terms.ends < today())
        refuse(ErrorCode::Invalid, QObject::tr("The last day has passed."));
    if (price == held(product, terms))
        return false;
    if (!terms.storeId.isEmpty() && !worksIn(storesOfPerson(transaction(), m_staffId), terms.storeId))
        refuse(ErrorCode::Denied, QObject::tr("You can set the prices of your own stores only."));
    if (terms == PriceTerms()) {
        prepareOwnPrice(product, price, batch);
        m_entry.update(u"products", product.id, {{"price", storedPrice(price)}});
        return true;
    }
    record(product, terms, price, batch);
    const QString id = idOf(product, terms);
    for (const PriceRow &row : rowsOn(product, terms)) {
        if (!price || row.id != id)
            m_entry.remove(u"prices", row.id);
    }
    const std::optional<Row> stored = transaction().rows.find(u"prices", id);
    if (price && !stored) {
        m_entry.insert(u"prices", {{"id", id}, {"product_id", product.id}, {"price", storedPrice(price)}},
                       terms.toRow());
    } else if (price && stored) {
        if (isDeleted(*stored))
            m_entry.restore(u"prices", id);
        m_entry.update(u"prices", id, {{"price", storedPrice(price)}});
    }
    return true;
}

} // namespace evertill
