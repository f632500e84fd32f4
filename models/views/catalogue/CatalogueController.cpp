#include "models/views/catalogue/CatalogueController.h"

#include "models/shop/catalogue/InStoreBarcodes.h"
#include "models/shop/catalogue/Lists.h"
#include "models/shop/catalogue/Scanning.h"
#include "models/shop/common/DayNames.h"
#include "models/shop/common/Stores.h"
#include "models/shop/review/ConflictWords.h"
#include "models/shop/stock/Movements.h"
#include "models/views/common/Paths.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"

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
    QStringList levels;
    for (const ListLine &store : product.tracksStock ? listStores(transaction) : QList<ListLine>()) {
        const QVariant level = transaction.sql.value("SELECT qty + unconfirmed FROM stock_level WHERE id = ?",
                                                     {product.id + u'/' + store.key});
        levels << store.title + u' '
                      + format.quantity(store.key == shop.storeId ? product.stock : Quantity{level.toLongLong()});
    }
    QStringList facts{
        dotted({priceInWords(product, format),
                product.ownPrice && product.ownPrice != product.shelfPrice()
                    ? QObject::tr("Otherwise %1").arg(format.price(*product.ownPrice))
                    : QString(),
                product.cost ? QObject::tr("Cost %1").arg(format.price(*product.cost)) : QString(),
                taxIds.isEmpty() ? QObject::tr("No tax") : words.value("tax_ids", QJsonArray::fromStringList(taxIds))}),
        dotted(QStringList{product.sku} + Catalogue(transaction).barcodes(product.id)),
        product.supplierId.isEmpty() ? QString()
                                     : QObject::tr("From %1").arg(words.value("supplier_id", product.supplierId)),
        levels.isEmpty() ? QObject::tr("Stock is not counted") : QObject::tr("Stock: %1").arg(dotted(levels))};
    facts.removeAll(QString());
    return facts.join(u'\n');
}

} // namespace

CatalogueController::CatalogueController(Replica &replica, const ShopProfile &shop, const Staff &staff,
                                         Printer &printer, SlowWork &work)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_printer(printer), m_work(work),
      m_products(replica, [this](Transaction &transaction,
                                 qsizetype count) { return Catalogue(transaction).lines(m_filter, count); }),
      m_history(replica, [this](Transaction &transaction,
                                qsizetype count) { return stockHistory(transaction, m_products.chosenKey(), count); }),
      m_variants(replica, [this](Transaction &transaction, qsizetype) {
          return variantLines(transaction, m_products.chosenKey(), m_shop.format());
      })
{
    watchTables(
        replica, this,
        {"products", "prices", "barcodes", "categories", "suppliers", "taxes", "stock_level", "stock_movements"});
    connect(&m_products, &LineListModel::chosen, this, &CatalogueController::describeChosen);
}

void CatalogueController::setSearch(const QString &text)
{
    m_filter = {text};
    m_products.reloadAt({});
    emit filterChanged();
}

void CatalogueController::setCategory(int index)
{
    m_filter = {{}, m_categoryIds.value(index)};
    m_products.reloadAt({});
    emit filterChanged();
}

void CatalogueController::refresh()
{
    m_products.refresh();
}

void CatalogueController::reveal(const QString &productId)
{
    m_products.reloadAt(productId);
    if (!m_products.isShowing() || productId.isEmpty() || m_products.chosenKey() == productId)
        return;
    setSearch(m_replica
                  .read([&](Transaction &transaction) {
                      return Catalogue(transaction).byId(productId).value_or(Product()).sku;
                  })
                  .value_or(QString()));
}

void CatalogueController::scan(const QString &code)
{
    setSearch(m_replica.read([&](Transaction &transaction) { return lookUpScan(transaction, code).product.sku; })
                  .value_or(code));
}

void CatalogueController::describeChosen()
{
    m_facts.clear();
    m_photo.clear();
    QStringList ids{QString()};
    QStringList names{tr("All categories")};
    // A failure shows in the list itself.
    std::ignore = m_replica.read([&](Transaction &transaction) {
        for (const Category &each : Catalogue(transaction).categories()) {
            ids << each.id;
            names << each.name;
        }
        if (const auto product = Catalogue(transaction).byId(m_products.chosenKey())) {
            m_facts = factsOf(transaction, m_shop, *product);
            m_photo = product->photo;
        }
    });
    emit detailsChanged();
    const bool isAnother = std::exchange(m_describedId, m_products.chosenKey()) != m_describedId;
    m_history.reloadAt(isAnother ? QString() : m_history.chosenKey());
    m_variants.reloadAt(isAnother ? m_describedId : m_variants.chosenKey());
    if (ids == m_categoryIds && names == m_categoryNames)
        return;
    m_categoryIds = ids;
    m_categoryNames = names;
    if (!ids.contains(m_filter.categoryId))
        setCategory(0);
    emit filterChanged();
}

QString CatalogueController::describeListed() const
{
    const qint64 count =
        m_replica.read([&](Transaction &transaction) { return Catalogue(transaction).count(m_filter); }).value_or(0);
    const QString which = !m_filter.text.trimmed().isEmpty()
                              ? tr("Products that match \"%1\"").arg(m_filter.text.trimmed())
                          : category() > 0 ? tr("Products in %1").arg(m_categoryNames.value(category()))
                                           : tr("All products");
    return which + ": " + m_shop.rules.locale.toString(count);
}

void CatalogueController::giveBarcodes()
{
    m_work.start(
        [staff = m_staff, filter = m_filter](const BackgroundTask::Tools &tools, const SlowWork::Progress &progress) {
            const Barcoding done = giveInStoreBarcodes(tools.replica, staff, filter, progress);
            if (done.stopped)
                refuse(done.stopped->code, done.stopped->message + u' ' + done.describe());
            return done.describe();
        });
}

void CatalogueController::writeLabels(const QString &path, bool onlyChosen, bool onLetterPaper, const QString &since,
                                      bool showsUnitPrice)
{
    m_work.start([=, &printer = m_printer, locale = m_shop.rules.locale, filter = m_filter,
                  chosenId = onlyChosen ? m_products.chosenKey() : QString()](const BackgroundTask::Tools &tools,
                                                                              const SlowWork::Progress &progress) {
        const QList<ShelfLabel> labels = must(tools.replica.read([&](Transaction &transaction) {
            return shelfLabels(transaction, {filter, chosenId, parseDay(since, Catalogue(transaction).today(), locale),
                                             showsUnitPrice});
        }));
        const QString file = Paths::vacant(path);
        must(printer.writeLabels(labels, file, onLetterPaper,
                                 [&](qsizetype done) { return progress(done, labels.size()); }));
        return tr("Labels saved in %1: %2. Print it at its actual size.").arg(file, QString::number(labels.size()));
    });
}

void CatalogueController::moveVariant(int step)
{
    m_work.showProblem(
        problemOf([&] { must(evertill::moveVariant(m_replica, m_staff, m_variants.chosenKey(), step)); }));
}

} // namespace evertill
