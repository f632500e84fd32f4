#include "app/cli/StockArguments.h"

#include "models/shop/common/MovementTime.h"

namespace evertill {

void takeQuantities(const Invocation &call, qsizetype first, OpenTill &till, StockPaper &paper)
{
    QStringList named;
    for (const QString &argument : call.arguments.mid(first)) {
        if (!argument.contains(u'='))
            throw UsageMistake(QObject::tr("Give each product as SKU=QUANTITY."));
        const Product product = till.product(argument.section(u'=', 0, -2));
        const Quantity quantity = must(parseStockLevel(argument.section(u'=', -1).section(u'@', 0, 0)));
        if (quantity.units < 0 || named.contains(product.id))
            refuse(ErrorCode::Invalid,
                   QObject::tr("Give %1 once, with a quantity that is not negative.").arg(product.sku));
        named << product.id;
        const auto listed =
            std::ranges::find_if(paper.lines, [&](const StockLine &line) { return line.product.id == product.id; });
        std::optional<UnitPrice> cost = listed == paper.lines.end() ? std::nullopt : listed->cost;
        if (const QString typed = argument.section(u'=', -1).section(u'@', 1); !typed.isEmpty())
            cost = must(parsePrice(typed));
        paper.lines.removeIf([&](const StockLine &line) { return line.product.id == product.id; });
        paper.lines << StockLine{product, quantity, cost, product.stock, must(till.replica().read(countMoment))};
    }
}

} // namespace evertill
