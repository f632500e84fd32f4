#include "models/retail/variants/Sizes.h"

#include "sync/protocol/Decimal.h"

#include <QRegularExpression>

#include <algorithm>

namespace evertill {

std::optional<qint64> sizeRank(const QString &size)
{
    static const QRegularExpression lettered(R"(\A(?:(\d)X|(X*))(S|L)\z)");
    static const QRegularExpression numbered(
        R"(\A(?:[A-Z]{1,2} ?)?(\d{1,4}(?:[.,]\d{1,2})?)(?: ?[/X-] ?L?(\d{1,3}))?[ A-Z]{0,7}\z)");
    const QString letters = size.toUpper()
                                .replace("EXTRA", "X")
                                .replace("SMALL", "S")
                                .replace("MEDIUM", "M")
                                .replace("LARGE", "L")
                                .remove(u' ')
                                .remove(u'-');
    // Lettered sizes come before numbered ones, so they are below zero.
    constexpr qint64 medium = -100;
    if (letters == u"M")
        return medium;
    if (const auto match = lettered.match(letters); match.hasMatch()) {
        const qint64 steps = 1 + std::max<qint64>(match.captured(1).toInt(), match.capturedLength(2));
        return medium + (match.captured(3) == u"L" ? steps : -steps);
    }
    const auto match = numbered.match(size.toUpper().simplified());
    if (!match.hasMatch())
        return std::nullopt;
    return parseDecimal(match.captured(1).replace(u',', u'.'), 2).value_or(0) * 1000 + match.captured(2).toInt();
}

QStringList inSizeOrder(QStringList sizes)
{
    if (std::ranges::all_of(sizes, [](const QString &size) { return sizeRank(size).has_value(); }))
        std::ranges::stable_sort(sizes, {}, sizeRank);
    return sizes;
}

SizeAndColour SizeAndColour::of(const QString &variant)
{
    static const QRegularExpression joint(" / |, ");
    const QRegularExpressionMatch match = joint.match(variant);
    if (!match.hasMatch())
        return sizeRank(variant) ? SizeAndColour{variant, {}} : SizeAndColour{{}, variant};
    const QString first = variant.left(match.capturedStart());
    const QString second = variant.mid(match.capturedEnd());
    return sizeRank(first) && !sizeRank(second) ? SizeAndColour{first, second} : SizeAndColour{second, first};
}

QString SizeAndColour::toString() const
{
    return size.isEmpty() || colour.isEmpty() ? QString(size + colour) : QString(colour + " / " + size);
}

} // namespace evertill
