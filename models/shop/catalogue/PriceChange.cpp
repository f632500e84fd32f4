#include "models/shop/catalogue/PriceChange.h"

#include "models/shop/catalogue/CatalogueEditor.h"

namespace evertill {

Result<PriceChange> PriceChange::parse(const QString &by, const QString &rounding, const Currency &currency)
{
    return attempt([&] {
        const QString text = by.trimmed();
        const bool isSigned = text.startsWith(u'+') || text.startsWith(u'-');
        if (!isSigned && (!text.startsWith(u'=') || text.endsWith(u'%')))
            refuse(
                ErrorCode::Invalid,
                QObject::tr("\"%1\" is not a change of price. Write it as +10%, -0.50 or =2.00.").arg(text.left(40)));
        PriceChange change;
        change.m_kind = !isSigned ? Kind::Fixed : text.endsWith(u'%') ? Kind::Percentage : Kind::Amount;
        change.m_units = change.m_kind == Kind::Percentage ? must(parsePercent(text.mid(1))).units
                                                           : must(parsePrice(text.mid(1))).units;
        if (text.startsWith(u'-'))
            change.m_units = -change.m_units;

        const qint64 coin = powerOfTen(UnitPrice::scale - currency.digits);
        if (rounding.startsWith(u'x')) {
            change.m_ending = must(parsePrice(rounding.mid(1))).units;
            for (change.m_step = UnitPrice::one; change.m_step <= change.m_ending;)
                change.m_step *= 10;
        } else if (!rounding.isEmpty()) {
            change.m_step = std::max<qint64>(1, must(currency.parse(rounding)).minor) * coin;
        } else if (change.m_kind == Kind::Percentage) {
            change.m_step = coin;
        }
        return change;
    });
}

std::optional<UnitPrice> PriceChange::applyTo(UnitPrice price) const
{
    // In millionths of a unit, so that it is rounded only once.
    __extension__ using Wide = __int128;
    constexpr Wide whole = Wide(100) * Percent::one;
    const Wide exact = m_kind == Kind::Percentage ? price.units * (whole + m_units)
                                                  : ((m_kind == Kind::Amount ? price.units : 0) + m_units) * whole;
    if (exact <= 0)
        return exact == 0 && (price.units == 0 || m_kind == Kind::Fixed) ? std::optional(UnitPrice()) : std::nullopt;
    const Wide steps = std::max<Wide>(0, exact - m_ending * whole + m_step * whole / 2) / (m_step * whole);
    const Wide rounded = steps * m_step + m_ending;
    return rounded == 0 || rounded > largestPrice.units ? std::nullopt : std::optional(UnitPrice{qint64(rounded)});
}

Repricing changePrices(Replica &replica, const Staff &staff, const Catalogue::Filter &filter, const PriceChange &change,
                       const std::function<bool(qint64, qint64)> &proceed)
{
    // Small enough for one entry, however long their descriptions.
    constexpr qsizetype pricesPerEntry = 40;
    Repricing done;
    const Result<> outcome = attempt([&] {
        QStringList ids;
        must(replica.read([&](Transaction &transaction) {
            staff.mustBeManager(transaction, QObject::tr("change products"));
            Catalogue(transaction).forEach(filter, [&](const Product &product) {
                if (product.price)
                    ids << product.id;
            });
        }));
        for (qsizetype from = 0; from < ids.size(); from += pricesPerEntry) {
            if (proceed && !proceed(from, ids.size()))
                refuse(ErrorCode::Cancelled, QObject::tr("It was stopped."));
            Repricing next = done;
            must(replica.write([&](Transaction &transaction) {
                CatalogueEditor::edit(transaction, staff, [&](CatalogueEditor &editor) {
                    for (const QString &id : ids.mid(from, pricesPerEntry)) {
                        const auto old = editor.catalogue().byId(id).value_or(Product()).price;
                        if (const auto price = old ? change.applyTo(*old) : std::nullopt)
                            next.changed +=
                                editor.entry().update(u"products", id, {{"price", price->toString(2)}}) ? 1 : 0;
                        else
                            ++next.spared;
                    }
                });
            }));
            done = next;
        }
    });
    if (!outcome)
        done.stopped = outcome.error();
    return done;
}

QString Repricing::describe() const
{
    const QString count = QObject::tr("Prices changed: %L1.").arg(changed);
    return spared == 0
               ? count
               : count + u' '
                     + QObject::tr("Left as they were, since they would be nothing or too much: %L1.").arg(spared);
}

} // namespace evertill
