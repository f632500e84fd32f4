#include "models/shop/catalogue/CatalogueNames.h"

namespace evertill {

namespace {

QStringList keysOfNamed(const RecordIndex::Values &record)
{
    return {record.at(1).toCaseFolded()};
}

QStringList keysOfTax(const RecordIndex::Values &tax)
{
    const Percent rate{tax.at(1).toLongLong()};
    return {CatalogueNames::taxKey(rate, {}), CatalogueNames::taxKey(std::nullopt, tax.at(2)),
            CatalogueNames::taxKey(rate, tax.at(2))};
}

} // namespace

CatalogueNames::CatalogueNames()
    : categories("categories", "name", "position DESC, +id DESC", keysOfNamed),
      suppliers("suppliers", "name", "local_id DESC", keysOfNamed), taxes("taxes", "rate, name", "+id", keysOfTax)
{}

void CatalogueNames::beginTransaction(Transaction &transaction)
{
    for (RecordIndex *index : {&categories, &suppliers, &taxes})
        index->beginTransaction(transaction);
    lastCategoryPosition.reset();
}

QString CatalogueNames::taxKey(std::optional<Percent> rate, const QString &name)
{
    return (rate ? QString::number(rate->units) : QString()) + u' ' + name.toCaseFolded();
}

} // namespace evertill
