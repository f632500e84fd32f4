#include "models/shop/stock/Stocktake.h"

#include "models/shop/common/MovementTime.h"
#include "models/shop/stock/StocktakeCounts.h"
#include "sync/protocol/OneLine.h"
#include "sync/replica/text/Alphabet.h"

namespace evertill {

namespace {

Stocktake stocktakeOf(Transaction &transaction, const Row &row)
{
    const QString id = row.value(u"id").toString();
    const QString categoryId = row.value(u"category_id").toString();
    return {
        id,
        parseInstant(row.value(u"started_at").toString()),
        staffName(transaction, row.value(u"staff_id").toString()),
        categoryId,
        transaction.rows.find(u"categories", categoryId).value_or(Row()).value(u"name").toString(),
        transaction.rows
            .select(u"stocktake_closes", "WHERE stocktake_id = ? ORDER BY abandoned IS 1, closed_at, id LIMIT 1", {id})
            .value(0)};
}

Stocktake stocktakeUnderWay(Transaction &transaction, const Staff &staff)
{
    staff.mustBeManager(transaction, QObject::tr("change stock"));
    const std::optional<Stocktake> open = openStocktake(transaction);
    if (!open)
        refuse(ErrorCode::NotFound,
               QObject::tr("No stocktake is under way in this store. Another till may have ended it."));
    return *open;
}

void writeCloses(Transaction &transaction, EntryWriter &entry, const Staff &staff, const Stocktake &stocktake,
                 Row close)
{
    close.insert(u"staff_id", staff.id);
    close.insert(u"closed_at", formatInstant(transaction.environment.clock.now()));
    entry.insert(u"stocktake_closes", close, {{"stocktake_id", stocktake.id}});
    close.remove(u"id");
    close.insert(u"abandoned", true);
    for (const Row &other : transaction.rows.select(u"stocktakes", QString("WHERE ") + isUnclosedStocktake))
        entry.insert(u"stocktake_closes", close, {{"stocktake_id", other.value(u"id")}});
}

/// By an earlier try at finishing too. A wrong clock can date an older count later: its till had then seen it, or with
/// no server to go by it lies in the future.
bool isCountedSince(Transaction &transaction, const StocktakeLine &line)
{
    const auto time = [&](QStringView column) { return line.moment.value(column).toString(); };
    return transaction.sql
        .value("SELECT 1 FROM stock_movements WHERE product_id = ?1 AND counted IS NOT NULL"
               " AND (coalesce(effective_at, moved_at) > ?2 OR coalesce(effective_at, moved_at) = ?2 AND counted = ?3)"
               " AND NOT coalesce(effective_at BETWEEN ?4 AND ?5, effective_at IS NULL AND moved_at > ?6)",
               {line.product.id, line.moment.value(u"effective_at").toString(time(u"moved_at")),
                line.counted.value_or(Quantity()).units, time(u"seen_from"), time(u"seen_until"),
                formatInstant(transaction.environment.clock.now())})
        .isValid();
}

void setLevels(Transaction &transaction, const Staff &staff, const QList<StocktakeLine> &lines)
{
    StockPaper paper{StockWork::Count, {{"note", QObject::tr("Stocktake")}, {"ends_stocktake", true}}};
    for (const StocktakeLine &line : lines) {
        if (line.counted && !isCountedSince(transaction, line))
            paper.lines << StockLine{line.product, *line.counted, {}, line.expected, line.moment};
    }
    if (!paper.lines.isEmpty())
        recordStock(transaction, staff, paper);
}

void writePaperLines(Transaction &transaction, const Staff &staff, const QString &closeId,
                     const QList<StocktakeLine> &lines)
{
    EntryWriter::record(transaction, staff.id, "catalogue", [&](EntryWriter &entry) {
        for (const StocktakeLine &line : lines) {
            if (line.counted != line.expected)
                entry.insert(u"stocktake_lines",
                             {{"close_id", closeId},
                              {"product_id", line.product.id},
                              {"sku", line.product.sku},
                              {"name", line.product.name},
                              {"tills", textOrNull(line.tills.mid(0, 20).join(u' '))},
                              {"expected", line.expected.toString()},
                              {"counted", line.counted ? line.counted->toString() : QJsonValue()},
                              {"unit_cost", line.product.cost ? line.product.cost->toString() : QJsonValue()}});
        }
    });
}

} // namespace

ListLine Stocktake::heading(const ShopProfile &shop) const
{
    const QString title = dotted({QObject::tr("Stocktake of %1").arg(shop.dateAndTime(startedAt)), category});
    if (isOpen() || close.contains(u"abandoned"))
        return {id, title, dotted({startedBy, isOpen() ? QObject::tr("Under way") : QObject::tr("Abandoned")})};
    return {id, title,
            dotted({startedBy, QObject::tr("Counted: %L1").arg(close.value(u"counted").toInteger()),
                    QObject::tr("Not counted: %L1").arg(close.value(u"not_counted").toInteger())}),
            shop.format().amount(shop.rules.currency.fromStored(close.value(u"variance").toString()))};
}

Money StocktakeLine::variance(const Currency &currency) const
{
    return amountAt({counted.value_or(expected).units - expected.units}, product.cost.value_or(UnitPrice()), currency);
}

QList<Stocktake> listStocktakes(Transaction &transaction, qsizetype count)
{
    QList<Stocktake> found;
    for (const Row &row : transaction.rows.select(u"stocktakes", "ORDER BY started_at DESC, id DESC LIMIT ?", {count}))
        found << stocktakeOf(transaction, row);
    return found;
}

std::optional<Stocktake> openStocktake(Transaction &transaction)
{
    const std::optional<Row> open = unclosedStocktake(transaction);
    return open ? std::optional(stocktakeOf(transaction, *open)) : std::nullopt;
}

QList<StocktakeLine> stocktakeLines(Transaction &transaction, const Stocktake &stocktake)
{
    const Catalogue catalogue(transaction);
    QHash<QString, StocktakeLine> counted;
    for (
        const Row &row : transaction.rows.select(
            u"stocktake_counts",
            QString(
                "WHERE stocktake_id IN (SELECT id FROM stocktakes WHERE %1) ORDER BY coalesce(effective_at, moved_at), id")
                .arg(isUnclosedStocktake))) {
        StocktakeLine &line = counted[row.value(u"product_id").toString()];
        if (row.contains(u"replaces"))
            line = {};
        line.counted = Quantity{line.counted.value_or(Quantity()).units
                                + Quantity::fromStored(row.value(u"qty").toString()).units};
        line.expected = Quantity::fromStored(row.value(u"level").toString());
        line.moment = momentOfCount(row);
        line.tills << row.value(u"till").toString();
        line.tills.removeDuplicates();
    }
    QList<StocktakeLine> lines;
    for (auto each = counted.begin(); each != counted.end(); ++each) {
        if (const std::optional<Product> product = catalogue.byId(each.key()))
            lines.emplaceBack(*each).product = *product;
    }
    catalogue.forEach({.narrowing = {stocktake.categoryId}}, [&](const Product &product) {
        if (product.tracksStock && product.stock.units != 0 && !counted.contains(product.id))
            lines << StocktakeLine{product, product.stock};
    });
    std::ranges::sort(lines, [](const StocktakeLine &one, const StocktakeLine &other) {
        const int order = compareAlphabetically(one.product.name.toStdString(), other.product.name.toStdString());
        return order != 0 ? order < 0 : one.product.id < other.product.id;
    });
    return lines;
}

Figures stocktakeFigures(const QList<StocktakeLine> &lines, const Currency &currency)
{
    using Kind = FigureColumn::Kind;
    Figures figures{.columns = {{"sku", QObject::tr("SKU")},
                                {"name", QObject::tr("Product")},
                                {"expected", QObject::tr("Expected"), Kind::Number},
                                {"counted", QObject::tr("Counted"), Kind::Number},
                                {"variance", QObject::tr("Difference"), Kind::Number},
                                {"value", QObject::tr("At cost"), Kind::Amount},
                                {"tills", QObject::tr("Counted on")}},
                    .chartedColumn = -1};
    Money total;
    for (const StocktakeLine &line : lines) {
        total += line.variance(currency);
        figures.rows << QStringList{
            oneLine(line.product.sku),
            oneLine(line.product.name),
            line.expected.toString(),
            line.counted ? line.counted->toString() : QString(),
            line.counted ? Quantity{line.counted->units - line.expected.units}.toString() : QString(),
            line.counted && line.product.cost ? currency.toString(line.variance(currency)) : QString(),
            line.tills.isEmpty() ? QObject::tr("Not counted", "in a stocktake") : line.tills.join(", ")};
    }
    figures.totals = {{}, QObject::tr("Total"), {}, {}, {}, currency.toString(total), {}};
    return figures;
}

Figures stocktakePaper(Transaction &transaction, const Stocktake &stocktake)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    QList<StocktakeLine> lines;
    for (const Row &row : transaction.rows.select(u"stocktake_lines",
                                                  "WHERE close_id = ? ORDER BY counted IS NULL, name COLLATE ALPHABET",
                                                  {stocktake.close.value(u"id").toString()})) {
        const auto text = [&](QStringView column) { return row.value(column).toString(); };
        StocktakeLine &line = lines.emplaceBack(
            StocktakeLine{{.sku = text(u"sku"), .name = text(u"name")}, Quantity::fromStored(text(u"expected"))});
        if (row.contains(u"counted"))
            line.counted = Quantity::fromStored(text(u"counted"));
        if (row.contains(u"unit_cost"))
            line.product.cost = UnitPrice::fromStored(text(u"unit_cost"));
        line.tills = text(u"tills").split(u' ', Qt::SkipEmptyParts);
    }
    Figures figures = stocktakeFigures(lines, shop.rules.currency);
    figures.title = QObject::tr("Stocktake");
    figures.coverage = dotted({stocktake.heading(shop).title, stocktake.heading(shop).detail});
    figures.store = shop.storeTitle();
    figures.from = shop.businessDate(stocktake.startedAt);
    figures.to = shop.businessDate(parseInstant(stocktake.close.value(u"closed_at").toString()));
    return figures;
}

Result<> startStocktake(Replica &replica, const Staff &staff, const QString &categoryId)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustBeManager(transaction, QObject::tr("change stock"));
        if (openStocktake(transaction))
            refuse(ErrorCode::Invalid, QObject::tr("A stocktake is under way in this store already."));
        EntryWriter::record(transaction, staff.id, "catalogue", [&](EntryWriter &entry) {
            entry.insert(u"stocktakes", {{"staff_id", staff.id},
                                         {"started_at", formatInstant(transaction.environment.clock.now())},
                                         {"category_id", textOrNull(categoryId)}});
        });
    });
}

Result<> recountInStocktake(Replica &replica, const Staff &staff, const QString &productId, Quantity counted)
{
    return replica.write([&](Transaction &transaction) {
        const Stocktake stocktake = stocktakeUnderWay(transaction, staff);
        const Product product = Catalogue(transaction).onSale(productId);
        if (counted.units < 0)
            refuse(ErrorCode::Invalid, QObject::tr("A quantity must be from 0 to %1.").arg(largestQuantity.toString()));
        EntryWriter::record(transaction, staff.id, "catalogue", [&](EntryWriter &entry) {
            addToStocktake(transaction, entry, staff, stocktake.id,
                           {productId, counted, product.stock, movementMoment(transaction), true});
        });
    });
}

Result<Stocktake> finishStocktake(Replica &replica, const Staff &staff, Uncounted uncounted)
{
    constexpr qsizetype linesPerWrite = 100;
    return attempt([&] {
        Stocktake stocktake;
        Row close{{"id", replica.environment().newId()}};
        QList<StocktakeLine> lines;
        must(replica.read([&](Transaction &transaction) {
            stocktake = stocktakeUnderWay(transaction, staff);
            lines = stocktakeLines(transaction, stocktake);
            const qint64 missed = std::ranges::count_if(lines, [](const StocktakeLine &line) { return !line.counted; });
            if (missed == lines.size())
                refuse(ErrorCode::Invalid, QObject::tr("Nothing has been counted yet."));
            const Currency currency = ShopProfile::read(transaction).rules.currency;
            const Row now = countMoment(transaction);
            Money variance;
            for (StocktakeLine &line : lines) {
                if (!line.counted && uncounted == Uncounted::BecomeNothing)
                    std::tie(line.counted, line.moment) =
                        std::tuple(Quantity(), withSeenSpanOfCount(transaction, now, line.product.id));
                variance += line.variance(currency);
            }
            close.insert(u"counted", lines.size() - missed);
            close.insert(u"not_counted", missed);
            close.insert(u"variance", currency.toString(variance));
        }));
        for (qsizetype done = 0; done < lines.size(); done += linesPerWrite) {
            must(replica.write([&](Transaction &transaction) {
                stocktakeUnderWay(transaction, staff);
                setLevels(transaction, staff, lines.mid(done, linesPerWrite));
                writePaperLines(transaction, staff, close.value(u"id").toString(), lines.mid(done, linesPerWrite));
            }));
        }
        return must(replica.write([&](Transaction &transaction) {
            EntryWriter::record(transaction, staff.id, "catalogue",
                                [&](EntryWriter &entry) { writeCloses(transaction, entry, staff, stocktake, close); });
            return stocktakeOf(transaction, transaction.rows.find(u"stocktakes", stocktake.id).value());
        }));
    });
}

Result<> abandonStocktake(Replica &replica, const Staff &staff)
{
    return replica.write([&](Transaction &transaction) {
        const Stocktake stocktake = stocktakeUnderWay(transaction, staff);
        EntryWriter::record(transaction, staff.id, "catalogue", [&](EntryWriter &entry) {
            writeCloses(transaction, entry, staff, stocktake,
                        {{"abandoned", true}, {"counted", 0}, {"not_counted", 0}, {"variance", "0"}});
        });
    });
}

} // namespace evertill
