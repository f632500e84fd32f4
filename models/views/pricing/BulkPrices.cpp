#include "models/views/pricing/BulkPrices.h"

#include "models/shop/catalogue/PriceEditor.h"

namespace evertill {

BulkPrices::BulkPrices(Replica &replica, const ShopProfile &shop, const Staff &staff, CatalogueController &catalogue)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_catalogue(catalogue), m_terms(replica, shop)
{}

QStringList BulkPrices::roundingRules() const
{
    const auto coins = [&](qint64 count) { return m_shop.rules.currency.toString({count}); };
    return {QString(), coins(5), coins(10), coins(50), coins(100), u'x' + coins(99), u'x' + coins(95)};
}

QStringList BulkPrices::roundings() const
{
    QStringList labels;
    for (const QString &rule : roundingRules()) {
        const QString amount = QString(rule).remove(u'x').replace(u'.', m_shop.format().decimalPoint());
        labels << (rule.isEmpty()          ? tr("No rounding")
                   : rule.startsWith(u'x') ? tr("End in %1").arg(amount.mid(amount.startsWith(u'0') ? 1 : 0))
                                           : tr("To the nearest %1").arg(amount));
    }
    return labels;
}

PriceChange BulkPrices::priceChange(const QString &way, const QString &number, bool isPercent, int rounding) const
{
    return must(PriceChange::parse(way + must(m_shop.format().plainAmount(number)) + (isPercent ? "%" : ""),
                                   roundingRules().value(rounding), m_shop.rules.currency));
}

void BulkPrices::begin()
{
    m_terms.load({});
    readLast();
}

void BulkPrices::readLast()
{
    m_last = m_replica.read(lastRepricing).value_or(std::nullopt).value_or(ListLine());
    emit changed();
}

QString BulkPrices::foresee(const QString &way, const QString &number, bool isPercent, int rounding) const
{
    constexpr qsizetype mostExamples = 3;
    const auto examples = m_replica.read([&](Transaction &transaction) {
        const PriceChange change = priceChange(way, number, isPercent, rounding);
        const PriceTerms terms = m_terms.terms();
        const MoneyFormat format = m_shop.format();
        const Catalogue catalogue(transaction);
        QStringList lines;
        for (const QString &id : m_catalogue.products()->firstIds()) {
            if (lines.size() == mostExamples)
                break;
            const Product product = catalogue.byId(id).value_or(Product());
            if (const auto old = PriceReader(transaction, catalogue).replaced(product, terms))
                lines << format.price(*old) + " → " + format.price(change.applyTo(*old).value_or(*old)) + "   "
                             + product.name.left(28);
        }
        return lines.join(u'\n');
    });
    return examples ? *examples : examples.error().message;
}

void BulkPrices::change(const QString &way, const QString &number, bool isPercent, int rounding)
{
    const auto asked =
        attempt([&] { return std::pair(priceChange(way, number, isPercent, rounding), m_terms.terms()); });
    if (!asked) {
        m_catalogue.work()->showProblem(asked.error().message);
        return;
    }
    m_catalogue.work()->start(
        [asked, staff = m_staff, filter = m_catalogue.filter()](const BackgroundTask::Tools &tools,
                                                                const SlowWork::Progress &progress) {
            const Repricing done = changePrices(tools.replica, staff, filter, asked->first, progress, asked->second);
            if (done.stopped)
                refuse(done.stopped->code, done.stopped->message + u' ' + done.describe());
            return done.describe();
        },
        [this] { readLast(); });
}

void BulkPrices::undo()
{
    m_catalogue.work()->start(
        [staff = m_staff, batchId = m_last.key](const BackgroundTask::Tools &tools,
                                                const SlowWork::Progress &progress) {
            const Repricing done = undoRepricing(tools.replica, staff, batchId, progress);
            if (done.stopped)
                refuse(done.stopped->code, done.stopped->message + u' ' + done.describeUndoing());
            return done.describeUndoing();
        },
        [this] { readLast(); });
}

} // namespace evertill
