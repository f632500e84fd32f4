#include "models/exchange/ImportMemory.h"

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/common/DeviceSettings.h"

namespace evertill {

namespace {

/// A line for each layout, the latest first: "LAYOUT 0=name 2=price".
constexpr auto importColumnsSetting = "import_columns";

QStringList rememberedLayouts(Transaction &transaction)
{
    return device::setting(transaction, importColumnsSetting).split(u'\n', Qt::SkipEmptyParts);
}

} // namespace

ImportOptions withEarlierImports(Transaction &transaction, ImportOptions options)
{
    options.shopHasProducts = !Catalogue(transaction).isEmpty();
    for (const QString &line : rememberedLayouts(transaction)) {
        QStringList parts = line.split(u' ');
        QMap<int, ImportField> &columns = options.remembered[parts.takeFirst()];
        for (const QString &part : std::as_const(parts))
            columns.insert(part.section(u'=', 0, 0).toInt(), parseFieldKey(part.section(u'=', 1)));
    }
    return options;
}

void rememberColumns(Transaction &transaction, const ImportFile &file)
{
    constexpr qsizetype mostLayouts = 50;
    const QStringList before = rememberedLayouts(transaction);
    QStringList lines = before;
    lines.removeIf([&](const QString &line) { return line.startsWith(file.layout() + u' '); });
    QStringList parts{file.layout()};
    for (auto each = file.chosenColumns().begin(); each != file.chosenColumns().end(); ++each)
        parts << QString::number(each.key()) + u'=' + fieldKey(*each);
    if (parts.size() > 1)
        lines.prepend(parts.join(u' '));
    if (lines != before)
        device::setSetting(transaction, importColumnsSetting, lines.mid(0, mostLayouts).join(u'\n'));
}

} // namespace evertill
