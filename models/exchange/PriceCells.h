#pragma once

#include "models/exchange/ImportRow.h"
#include "models/shop/catalogue/CatalogueEditor.h"

namespace evertill {

/// Works out what a row's product costs today, from its price, a surcharge, and an offer or a discount.
class PriceCells
{
public:
    /// `today` decides whether an offer is in force.
    PriceCells(const ImportFile &file, const Currency &currency, QDate today);

    /// Sets the draft's price, and its unit if the price is that of a kilo or the like. Says whether it is an offer.
    bool read(const ImportRow &row, ProductDraft &draft) const;
    /// By location, in a file that has a price for each of several. Nothing for one that has none of its own.
    QMap<QString, std::optional<UnitPrice>> byLocation(const ImportRow &row) const;

private:
    bool isOfferInForce(const ImportRow &row) const;
    UnitPrice discounted(const ImportRow &row, UnitPrice price) const;

    Currency m_currency;
    QDate m_today;
    QString m_measure;
    QMap<int, QString> m_locations;
    /// The price of the locations that have none of their own, or -1.
    int m_plainColumn = -1;
};

/// As a product's column holds it. `number` is in the form "1234.5", or empty.
QJsonValue priceOrNull(const QString &number);

} // namespace evertill
