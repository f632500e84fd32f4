#include "models/views/catalogue/CatalogueController.h"

#include "models/shop/catalogue/InStoreBarcodes.h"
#include "models/shop/catalogue/Lists.h"
#include "models/shop/catalogue/Scanning.h"
#include "models/shop/catalogue/bulk/BulkEdits.h"
#include "models/shop/common/DayNames.h"
#include "models/shop/common/FirstFew.h"
#include "models/shop/review/ConflictWords.h"
#include "models/shop/stock/Movements.h"
#include "models/views/catalogue/LabelFile.h"
#include "models/views/common/Problem.h"

namespace evertill {

namespace {

QList<ListLine> variantLines(Transaction &transaction, const QString &productId, const MoneyFormat &format)
{
    const Catalogue catalogue(transaction);
    QList<ListLine> lines;
    for (const Product &each : catalogue.variantsOf(catalogue.byId(productId).value_or(Product()).family))
        lines << ListLine{each.id, each.variant.isEmpty() ? each.name : each.variant,
                          dotted({each.sku, stockInWords(each, format)}), priceInWords(each, format)};
    return lines;
}

QString factsOf(Transaction &transaction, const ShopProfile &shop, const Product &product)
{
    const MoneyFormat format = shop.format();
    const ConflictWords words(transaction);
    const QStringList taxIds = product.taxIds.value_or(shop.defaultTaxIds);
    return dotted(
        {priceInWords(product, format),
         product.ownPrice && product.ownPrice != product.shelfPrice()
             ? QObject::tr("Otherwise %1").arg(format.price(*product.ownPrice))
             : QString(),
         taxIds.isEmpty() ? QObject::tr("No tax") : words.value("tax_ids", QJsonArray::fromStringList(taxIds)),
         dotted(Catalogue(transaction).barcodes(product.id))});
}

} // namespace

CatalogueController::CatalogueController(Replica &replica, const ShopProfile &shop, const Staff &staff,
                                         Printer &printer, SlowWork &work)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_printer(printer), m_work(work),
      m_products(replica, shop, staff),
      m_history(replica, [this](Transaction &transaction,
                                qsizetype count) { return stockHistory(transaction, m_describedId, count); }),
      m_variants(replica, [this](Transaction &transaction, qsizetype) {
          return variantLines(transaction, m_describedId, m_shop.format());
      })
{
    connect(m_products.table(), &TableModel::chosen, this, &CatalogueController::describeChosen);
    connect(&m_products, &ProductTable::failed, &m_work, &SlowWork::showProblem);
}

void CatalogueController::scan(const QString &code)
{
    m_products.showOnly(
        m_replica.read([&](Transaction &transaction) { return lookUpScan(transaction, code).product.sku; })
            .value_or(code));
}

void CatalogueController::describeChosen()
{
    const bool isAnother = std::exchange(m_describedId, m_products.chosenId()) != m_describedId;
    m_name = m_facts = m_photo = QString();
    // A failure shows in the table itself.
    std::ignore = m_replica.read([&](Transaction &transaction) {
        if (const auto product = Catalogue(transaction).byId(m_describedId)) {
            m_name = product->name;
            m_facts = factsOf(transaction, m_shop, *product);
            m_photo = product->photo;
        }
    });
    emit detailsChanged();
    m_history.reloadAt(isAnother ? QString() : m_history.chosenKey());
    m_variants.reloadAt(isAnother ? m_describedId : m_variants.chosenKey());
}

QString CatalogueController::nameTicked() const
{
    constexpr qsizetype mostNamed = 8;
    const QStringList ids = filter().ids;
    QStringList names;
    std::ignore = m_replica.read([&](Transaction &transaction) {
        for (const QString &id : ids.mid(0, mostNamed))
            names << Catalogue(transaction).byId(id).value_or(Product()).name;
    });
    names.sort(Qt::CaseInsensitive);
    return firstFew(names, mostNamed, ids.size());
}

QString CatalogueController::describeListed() const
{
    const Catalogue::Filter listed = filter();
    const qint64 count =
        m_replica.read([&](Transaction &transaction) { return Catalogue(transaction).count(listed); }).value_or(0);
    const QString text = listed.text.trimmed();
    const bool isOnlyByCategory = listed.narrowing == Catalogue::Narrowing{listed.narrowing.categoryId};
    const QString which = !listed.ids.isEmpty() ? tr("Ticked products")
                          : listed.narrowing == Catalogue::Narrowing()
                              ? (text.isEmpty() ? tr("All products") : tr("Products that match \"%1\"").arg(text))
                          : isOnlyByCategory && text.isEmpty() ? tr("Products in %1").arg(m_products.categoryName())
                                                               : tr("Products that the filters leave");
    return which + ": " + m_shop.rules.locale.toString(count);
}

void CatalogueController::editListed(const QString &field, const QString &typed)
{
    m_work.start(
        [=, staff = m_staff, listed = filter(), format = m_shop.format()](const BackgroundTask::Tools &tools,
                                                                          const SlowWork::Progress &progress) {
            const Column *column = tools.replica.schema().table(u"products").column(field);
            const bool isNumber = column && column->type == ColumnType::Decimal && !typed.trimmed().isEmpty();
            const qint64 done = editProducts(tools.replica, staff, listed,
                                             {{field, isNumber ? must(format.plainAmount(typed)) : typed}}, progress);
            return done == 1 ? tr("Saved, for 1 product.") : tr("Saved, for %L1 products.").arg(done);
        },
        [this] { m_products.table()->untick(); });
}

void CatalogueController::deleteTicked()
{
    if (filter().ids.isEmpty())
        return;
    m_work.start(
        [staff = m_staff, listed = filter()](const BackgroundTask::Tools &tools, const SlowWork::Progress &progress) {
            const qint64 done = deleteProducts(tools.replica, staff, listed, progress);
            return done == 1 ? tr("1 product has been deleted.") : tr("%L1 products have been deleted.").arg(done);
        },
        [this] { m_products.table()->untick(); });
}

void CatalogueController::giveBarcodes()
{
    m_work.start(
        [staff = m_staff, listed = filter()](const BackgroundTask::Tools &tools, const SlowWork::Progress &progress) {
            const Barcoding done = giveInStoreBarcodes(tools.replica, staff, listed, progress);
            if (done.stopped)
                refuse(done.stopped->code, done.stopped->message + u' ' + done.describe());
            return done.describe();
        });
}

void CatalogueController::writeLabels(const QString &path, bool onlyChosen, bool onLetterPaper, const QString &since,
                                      bool showsUnitPrice)
{
    m_work.start([=, &printer = m_printer, locale = m_shop.rules.locale, listed = filter(),
                  chosenId = onlyChosen ? m_describedId : QString()](const BackgroundTask::Tools &tools,
                                                                     const SlowWork::Progress &progress) {
        const QDate today =
            must(tools.replica.read([](Transaction &transaction) { return Catalogue(transaction).today(); }));
        return saveLabels(tools.replica, printer, {listed, chosenId, parseDay(since, today, locale), showsUnitPrice},
                          {path, onLetterPaper}, progress);
    });
}

void CatalogueController::moveVariant(int step)
{
    m_work.showProblem(
        problemOf([&] { must(evertill::moveVariant(m_replica, m_staff, m_variants.chosenKey(), step)); }));
}

} // namespace evertill
