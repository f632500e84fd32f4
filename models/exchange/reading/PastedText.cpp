#include "models/exchange/reading/PastedText.h"

#include <QObject>
#include <QRegularExpression>

namespace evertill {

namespace {

/// A few sentences may stand before a fence, and after it.
constexpr qsizetype mostBytesBesideFence = 2000;

QByteArray onlyLineEnds(QByteArray text)
{
    return text.removeIf([](char byte) { return byte != '\n' && byte != '\r'; });
}

/// As Latin-1, so that a place in the text is that place in the bytes.
QString textToSearch(const QByteArray &bytes)
{
    return QString::fromLatin1(bytes);
}

} // namespace

PastedText withoutMarkdown(const QByteArray &utf8)
{
    static const QRegularExpression fence(R"((?<![^\r\n]) *(?:`{3,}|~{3,}) ?[\w-]*[ ,;\t]*(?![^\r\n]))");
    static const QRegularExpression rule(R"((?<=[\r\n])\|?(?: *:?-{2,}:? *\|)+(?: *:?-{2,}:?)? *(?![^\r\n]))");
    PastedText pasted{utf8};
    QByteArray &text = pasted.utf8;
    // Inside quotes, a fence is part of a description.
    const auto isOutsideQuotes = [&](const QRegularExpressionMatch &found) {
        return found.hasMatch() && text.left(found.capturedStart()).count('"') % 2 == 0;
    };
    if (const auto opening = fence.match(textToSearch(text.left(mostBytesBesideFence))); isOutsideQuotes(opening)) {
        const qsizetype from = std::max(opening.capturedEnd(), text.size() - mostBytesBesideFence);
        QRegularExpressionMatch closing;
        for (const QRegularExpressionMatch &found : fence.globalMatch(textToSearch(text.mid(from))))
            closing = found;
        const QByteArray before = text.left(opening.capturedStart());
        const QByteArray after = closing.hasMatch() ? text.mid(from + closing.capturedEnd()) : QByteArray();
        if (closing.hasMatch())
            text.truncate(from + closing.capturedStart());
        // With no second fence, what stands before the first may be the list.
        const QByteArray dropped = closing.hasMatch() ? before + after : QByteArray();
        text.replace(0, opening.capturedEnd(), closing.hasMatch() ? onlyLineEnds(before) : before);
        if (!dropped.trimmed().isEmpty())
            pasted.notes << QObject::tr("Only the lines between the two rows of backticks (```) were read.");
    }
    if (const auto found = rule.match(textToSearch(text.left(mostBytesBesideFence))); isOutsideQuotes(found))
        text.remove(found.capturedStart(), found.capturedLength());
    return pasted;
}

} // namespace evertill
