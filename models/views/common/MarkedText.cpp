#include "models/views/common/MarkedText.h"

#include "sync/protocol/WordDiff.h"

namespace evertill {

namespace {

/// With at most `most` of them, from both ends.
QString styled(const QStringList &words, qsizetype most, const char *tags = "%1")
{
    const QString text =
        words.size() <= most
            ? words.join(QString())
            : QString(words.first(most / 2).join(QString()) + " … " + words.last(most / 2).join(QString()));
    return text.isEmpty() ? text : QString(tags).arg(text.toHtmlEscaped().replace(u'\n', "<br>"));
}

} // namespace

QString markedText(const QString &original, const QString &text, bool showsLost)
{
    constexpr qsizetype mostUnchanged = 80;
    constexpr qsizetype mostChanged = 600;
    const QStringList words = splitWords(original);
    QString marked;
    qsizetype place = 0;
    for (const WordChange &change : diffWords(words, splitWords(text))) {
        marked += styled(words.mid(place, change.from - place), mostUnchanged);
        if (showsLost && change.words.join(QString()).trimmed().isEmpty())
            marked += styled(words.mid(change.from, change.to - change.from), mostChanged, "<s>%1</s>");
        marked += styled(change.words, mostChanged, "<b><u>%1</u></b>");
        place = change.to;
    }
    return marked + styled(words.mid(place), mostUnchanged);
}

} // namespace evertill
