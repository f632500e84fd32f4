#include "models/views/stock/StockController.h"

#include "models/shop/catalogue/Lists.h"
#include "models/shop/catalogue/Scanning.h"
#include "models/shop/common/Plural.h"
#include "models/shop/common/QuantityWords.h"
#include "models/shop/purchasing/PurchaseOrders.h"
#include "models/shop/stock/Movements.h"
#include "models/shop/stock/ReorderLevels.h"
#include "models/shop/stock/Stocktake.h"
#include "models/views/common/Paths.h"
#include "models/views/common/Pictures.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"
#include "sync/client/FileTransfer.h"
#include "sync/replica/database/FileStore.h"

#include <QFileInfo>
#include <QImageReader>

namespace evertill {

namespace {

QList<ListLine> lowLines(Transaction &transaction, const ShopProfile &shop, qsizetype count)
{
    QList<ListLine> lines;
    const MoneyFormat format = shop.format();
    for (const Product &product : Catalogue(transaction).lowOnStock(count)) {
        const QString supplier =
            transaction.rows.find(u"suppliers", product.supplierId).value_or(Row()).value(u"name").toString();
        const std::optional<Quantity> level = reorderLevelOf(transaction, product, shop.storeId).level;
        lines << ListLine{
            product.id, product.name,
            dotted(
                {product.sku, level ? QObject::tr("Reorder at %1").arg(format.quantity(*level)) : QString(), supplier}),
            format.quantity(product.stock)};
    }
    return lines;
}

Product productNow(Transaction &transaction, const Product &product)
{
    return Catalogue(transaction).byId(product.id).value_or(product);
}

} // namespace

StockController::StockController(Replica &replica, const ShopProfile &shop, const Staff &staff, Question &question)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_question(question),
      m_lines(replica, std::bind_front(&StockController::jobLines, this)),
      m_matches(replica, [this](Transaction &transaction,
                                qsizetype count) { return Catalogue(transaction).lines({m_search}, count); }),
      m_low(replica, [this](Transaction &transaction, qsizetype count) { return lowLines(transaction, m_shop, count); })
{
    watchTables(replica, this, {"products", "stock_level", "reorder_levels"});
}

void StockController::setWork(Work work)
{
    m_work = StockWork(work);
    m_search.clear();
    dismiss();
    tryChange({});
}

void StockController::setSearch(const QString &text)
{
    m_search = text;
    m_matches.reloadAt({});
    emit changed();
}

void StockController::refresh()
{
    for (LineListModel *list : {&m_lines, &m_matches, &m_low})
        list->refresh();
}

QList<ListLine> StockController::jobLines(Transaction &transaction, qsizetype count) const
{
    const MoneyFormat format = m_shop.format();
    QList<ListLine> lines;
    // A stocktake adds lists up, so one list says nothing about a difference.
    const bool isPartOfStocktake = openStocktake(transaction).has_value();
    for (const StockLine &line : StockJob(transaction, m_work).lines(count)) {
        const std::optional<UnitPrice> cost = line.price();
        const Quantity surplus{line.quantity.units - line.level.units};
        QString remark = tr("%1 in stock").arg(quantityInUnit(line.product.stock, line.product.unit, format));
        if (line.expected)
            remark = line.isPresumed ? tr("%1 expected, not checked").arg(format.quantity(*line.expected))
                     : line.quantity == *line.expected ? tr("As expected")
                                                       : tr("%1 expected").arg(format.quantity(*line.expected));
        else if (m_work == StockWork::Count && isPartOfStocktake)
            remark.clear();
        else if (m_work == StockWork::Count)
            remark = surplus.units == 0 ? tr("As expected")
                                        : tr("%1 expected").arg(format.quantity(line.level)) + " · "
                                              + (surplus.units > 0 ? "+" : "") + format.quantity(surplus);
        lines << ListLine{
            line.product.id, line.product.name,
            dotted({line.product.sku, remark,
                    m_work == StockWork::Delivery && cost ? tr("Cost %1").arg(format.price(*cost)) : QString()}),
            (format.quantity(line.quantity) + u' ' + line.product.unit).trimmed()};
    }
    return lines;
}

void StockController::change(const Step &step, const QString &productId)
{
    const auto work = [&](Transaction &transaction) {
        StockJob job(transaction, m_work);
        if (step)
            step(transaction, job);
        const bool takesOut = m_work == StockWork::Dispatch || m_work == StockWork::SupplierReturn;
        return std::tuple(job.details().toVariantMap(), int(job.size()), int(job.unscanned()),
                          takesOut ? shortfallInWords(transaction, job.paper()) : QString());
    };
    std::tie(m_details, m_size, m_unscanned, m_shortfall) = must(step ? m_replica.write(work) : m_replica.read(work));
    m_outcome.clear();
    m_lines.reloadAt(productId);
    emit changed();
}

bool StockController::tryChange(const Step &step, const QString &productId)
{
    const QString problem = problemOf([&] { change(step, productId); });
    // Whoever scans is looking at the goods, so a miss outlasts the steps that follow.
    m_problem = !problem.isEmpty() || m_missed.isEmpty()
                    ? problem
                    : m_missed.mid(std::max<qsizetype>(0, m_missed.size() - 3)).join(u' ');
    emit changed();
    return problem.isEmpty();
}

void StockController::dismiss()
{
    m_missed.clear();
    m_problem.clear();
    m_outcome.clear();
    emit changed();
}

QVariantList StockController::choices(const QString &detail) const
{
    QVariantList found;
    if (detail == u"reason") {
        for (const QString &reason : adjustmentReasons())
            found << QVariantMap{{"value", reason}, {"label", movementInWords(reason)}};
        return found;
    }
    const auto lines = m_replica.read([&](Transaction &transaction) {
        return linesOfList(transaction, detail == u"store" ? ShopList::Stores : ShopList::Suppliers);
    });
    for (const ListLine &line : lines.value_or(QList<ListLine>())) {
        if (line.key != m_shop.storeId)
            found << QVariantMap{{"value", line.key}, {"label", line.title}};
    }
    return found;
}

void StockController::setDetail(const QString &name, const QString &value)
{
    if (m_details.value(name).toString() != value)
        tryChange([&](Transaction &, StockJob &job) { job.setDetail(name, value); }, m_lines.chosenKey());
}

void StockController::attach(const QString &path)
{
    if (isAttaching())
        return;
    // A page stays legible at this size.
    constexpr int longestSide = 2400;
    const QFileInfo file(Paths::resolved(path));
    // A large photo takes seconds to shrink.
    m_attaching.start(
        m_replica,
        [file](const BackgroundTask::Tools &) {
            const bool needsShrinking =
                file.size() > limits::fileBytes && !QImageReader::imageFormat(file.filePath()).isEmpty();
            return needsShrinking ? std::pair(shrunkPicture(file.filePath(), longestSide),
                                              QString(file.completeBaseName() + ".jpg"))
                                  : std::pair(contentOfFile(file.filePath()), file.fileName());
        },
        [this, work = m_work](const Result<std::pair<QByteArray, QString>> &attached) {
            tryChange(
                [&](Transaction &transaction, StockJob &job) {
                    if (m_work != work)
                        refuse(ErrorCode::Cancelled,
                               tr("The file was not attached, since its delivery is no longer showing."));
                    job.setDetail("attachment", FileStore(transaction).add(must(attached).first));
                    job.setDetail("attachment_name", attached->second);
                },
                m_lines.chosenKey());
        });
    emit changed();
}

void StockController::scan(const QString &code)
{
    if (m_question.kind() == Question::WhatQuantity)
        m_missed << tr("%1 was given no quantity.").arg(m_question.subject());
    m_question.dismiss();
    m_search.clear();
    const auto item = m_replica.read([&](Transaction &transaction) { return lookUpScan(transaction, code); });
    if (!item) {
        m_missed << tr("No product has this code, so it was not added: %1.").arg(code.left(40));
        m_missed.removeDuplicates();
        emit scanFailed();
        tryChange({});
    } else if (item->needsWeight()) {
        tryChange({});
        askHowMany(item->product, true);
    } else {
        tryChange(
            [&](Transaction &transaction, StockJob &job) {
                // What has expired is still stock.
                ScannedItem goods = *item;
                goods.reading.useBy = {};
                goods.product.price = goods.product.price.value_or(UnitPrice());
                job.add(goods.product, goods.line(transaction).quantity);
            },
            item->product.id);
    }
}

void StockController::askHowMany(const Product &product, bool adds)
{
    m_question.ask(Question::WhatQuantity,
                   product.unit.isEmpty() ? product.name : QString("%1 (%2)").arg(product.name, product.unit),
                   [this, product, adds](const QString &number) {
                       const Quantity quantity =
                           parseDecimal(number, Quantity::scale) == 0 ? Quantity() : must(parseQuantity(number));
                       m_search.clear();
                       change(
                           [&](Transaction &transaction, StockJob &job) {
                               std::invoke(adds ? &StockJob::add : &StockJob::setQuantity, job,
                                           productNow(transaction, product), quantity);
                           },
                           product.id);
                   });
}

void StockController::addMatch()
{
    const auto product =
        m_replica.read([&](Transaction &transaction) { return Catalogue(transaction).byId(m_matches.chosenKey()); });
    if (product && *product && !m_search.trimmed().isEmpty())
        askHowMany(**product, true);
}

void StockController::askAbout(const QString &productId)
{
    const auto product =
        m_replica.read([&](Transaction &transaction) { return Catalogue(transaction).byId(productId); });
    if (product && *product)
        askHowMany(**product, false);
}

void StockController::askQuantity()
{
    const auto line = m_replica.read(
        [&](Transaction &transaction) { return StockJob(transaction, m_work).line(m_lines.chosenKey()); });
    if (line && *line)
        askHowMany((*line)->product, false);
}

void StockController::askCost()
{
    m_question.ask(Question::WhatNewPrice, tr("Cost of one %1").arg(m_lines.chosenTitle()),
                   [this, id = m_lines.chosenKey()](const QString &number) {
                       change(
                           [&](Transaction &, StockJob &job) {
                               job.setCost(id,
                                           number.isEmpty() ? std::nullopt : std::optional(must(parsePrice(number))));
                           },
                           id);
                   });
}

void StockController::removeLine()
{
    tryChange([&](Transaction &, StockJob &job) { job.remove(m_lines.chosenKey()); });
}

void StockController::finish()
{
    const int count = m_size - m_unscanned;
    bool joinsStocktake = false;
    if (!tryChange([&](Transaction &transaction, StockJob &job) {
            joinsStocktake = m_work == StockWork::Count && openStocktake(transaction);
            job.finish(m_staff);
        }))
        return;
    m_outcome = joinsStocktake ? tr("The list has been added to the stocktake. Stock changes when that is finished.")
                               : plural(count, tr("The stock of 1 product is up to date."),
                                        tr("The stock of %L1 products is up to date."));
    emit changed();
}

void StockController::discard()
{
    m_missed.clear();
    tryChange([](Transaction &, StockJob &job) { job.discard(); });
}

void StockController::takeRestAsExpected()
{
    tryChange([](Transaction &, StockJob &job) { job.takeRestAsExpected(); }, m_lines.chosenKey());
}

void StockController::takeIn(const QString &transferId)
{
    setWork(Arrival);
    if (m_details.value("transfer") != transferId)
        tryChange([&](Transaction &transaction, StockJob &job) { job.begin(arrivalOf(transaction, transferId)); });
}

void StockController::receiveOrder(const QString &orderId)
{
    setWork(Delivery);
    if (m_details.value("order") == orderId)
        return;
    tryChange([&](Transaction &transaction, StockJob &job) {
        if (job.size() > 0)
            refuse(ErrorCode::Invalid,
                   tr("This other delivery is still in hand. Save or discard it, and then receive the order."));
        job.begin(deliveryOf(transaction, orderId));
    });
}

} // namespace evertill
