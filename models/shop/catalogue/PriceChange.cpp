#include "models/shop/catalogue/PriceChange.h"

#include "models/shop/catalogue/CatalogueEditor.h"
#include "models/shop/common/Plural.h"
#include "models/shop/common/ShopProfile.h"

namespace evertill {

namespace {

/// Does `work` for each of the ids that `list` gives.
Repricing repriceEach(Replica &replica, const Staff &staff, const std::function<QStringList(Transaction &)> &list,
                      const std::function<bool(qint64, qint64)> &proceed,
                      const std::function<void(Transaction &, CatalogueEditor &, const QString &, Repricing &)> &work)
{
    // Small enough for one entry, however long their descriptions.
    constexpr qsizetype pricesPerEntry = 20;
    Repricing done;
    const Result<> outcome = attempt([&] {
        const QStringList ids = must(replica.read([&](Transaction &transaction) {
            staff.mustBeManager(transaction, QObject::tr("change products"));
            return list(transaction);
        }));
        for (qsizetype from = 0; from < ids.size(); from += pricesPerEntry) {
            if (proceed && !proceed(from, ids.size()))
                refuse(ErrorCode::Cancelled, QObject::tr("It was stopped."));
            Repricing next = done;
            must(replica.write([&](Transaction &transaction) {
                CatalogueEditor::edit(transaction, staff, [&](CatalogueEditor &editor) {
                    for (const QString &id : ids.mid(from, pricesPerEntry))
                        work(transaction, editor, id, next);
                });
            }));
            done = next;
        }
    });
    if (!outcome)
        done.stopped = outcome.error();
    return done;
}

} // namespace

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
                       const std::function<bool(qint64, qint64)> &proceed, const PriceTerms &terms)
{
    const PriceEditor::Batch batch{replica.environment().newId()};
    const auto list = [&](Transaction &transaction) {
        QStringList ids;
        Catalogue(transaction).forEach(filter, [&](const Product &product) {
            if (product.price || product.ownPrice)
                ids << product.id;
        });
        return ids;
    };
    Repricing done = repriceEach(replica, staff, list, proceed,
                                 [&](Transaction &, CatalogueEditor &editor, const QString &id, Repricing &sums) {
                                     const Product product = editor.catalogue().byId(id).value_or(Product());
                                     const auto old = editor.prices().replaced(product, terms);
                                     if (const auto price = old ? change.applyTo(*old) : std::nullopt; !price)
                                         ++sums.spared;
                                     else if (price != old)
                                         sums.changed += editor.prices().set(product, terms, price, batch) ? 1 : 0;
                                 });
    done.batchId = batch.id;
    return done;
}

std::optional<ListLine> lastRepricing(Transaction &transaction)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    std::optional<ListLine> found;
    transaction.sql.each(
        "SELECT batch_id, count(*), max(changed_at) FROM price_changes c WHERE batch_id IS NOT NULL GROUP BY batch_id"
        " HAVING NOT EXISTS (SELECT 1 FROM price_changes WHERE undoes_id = c.batch_id)"
        " ORDER BY 3 DESC, max(local_id) DESC LIMIT 1",
        {}, [&](const QSqlQuery &row) {
            const QVariant staffId =
                transaction.sql.value("SELECT staff_id FROM price_changes WHERE batch_id = ? LIMIT 1", {row.value(0)});
            found = {row.value(0).toString(),
                     plural(row.value(1).toLongLong(), QObject::tr("1 price was changed."),
                            QObject::tr("%L1 prices were changed.")),
                     dotted({shop.dateAndTime(parseInstant(row.value(2).toString())),
                             staffName(transaction, staffId.toString())})};
        });
    return found;
}

Repricing undoRepricing(Replica &replica, const Staff &staff, const QString &batchId,
                        const std::function<bool(qint64, qint64)> &proceed)
{
    const auto list = [&](Transaction &transaction) {
        QStringList ids;
        transaction.sql.each("SELECT id FROM price_changes WHERE batch_id = ?", {batchId},
                             [&](const QSqlQuery &row) { ids << row.value(0).toString(); });
        if (ids.isEmpty())
            refuse(ErrorCode::NotFound, QObject::tr("There is no such change of prices to undo."));
        return ids;
    };
    return repriceEach(replica, staff, list, proceed,
                       [&](Transaction &transaction, CatalogueEditor &editor, const QString &id, Repricing &sums) {
                           const Row made = transaction.rows.find(u"price_changes", id).value_or(Row());
                           const auto priceIn = [&](QStringView column) {
                               return UnitPrice::fromStored(made.value(column).toString());
                           };
                           const PriceTerms terms = PriceTerms::fromRow(made);
                           const std::optional<Product> product =
                               editor.catalogue().byId(made.value(u"product_id").toString());
                           if (!product || editor.prices().held(*product, terms) != priceIn(u"price")) {
                               ++sums.spared;
                               return;
                           }
                           // A regular price that has started has taken the place of the one before it.
                           const bool goes = made.value(u"is_new").toBool()
                                             && (!terms.isRegular() || !terms.hasStarted(editor.catalogue().today())
                                                 || (!terms.storeId.isEmpty() && product->ownPrice == priceIn(u"was")));
                           editor.prices().set(*product, terms, goes ? std::nullopt : std::optional(priceIn(u"was")),
                                               {.undoesId = batchId});
                           ++sums.changed;
                       });
}

QString Repricing::describeUndoing() const
{
    const QString count =
        plural(changed, QObject::tr("1 price was put back."), QObject::tr("%L1 prices were put back."));
    return spared == 0 ? count
                       : count + u' '
                             + plural(spared, QObject::tr("1 was left, since it has changed again."),
                                      QObject::tr("%L1 were left, since they have changed again."));
}

QString Repricing::describe() const
{
    const QString count = plural(changed, QObject::tr("1 price was changed."), QObject::tr("%L1 prices were changed."));
    return spared == 0 ? count
                       : count + u' '
                             + plural(spared, QObject::tr("1 was left, since it would have been nothing or too much."),
                                      QObject::tr("%L1 were left, since they would have been nothing or too much."));
}

} // namespace evertill
