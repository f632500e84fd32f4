#include "sync/protocol/WordDiff.h"

#include "sync/protocol/Limits.h"

#include <QTextBoundaryFinder>

#include <dtl/dtl.hpp>

namespace evertill {

namespace {

QList<WordChange> shortestChanges(const QStringList &before, const QStringList &after, qsizetype offset)
{
    if (before.size() + after.size() > limits::wordsToCompare)
        return {{offset, offset + before.size(), after}};
    dtl::Diff<QString> diff({before.begin(), before.end()}, {after.begin(), after.end()});
    diff.compose();

    QList<WordChange> changes;
    qsizetype place = 0;
    for (const auto &[word, step] : diff.getSes().getSequence()) {
        if (step.type != dtl::SES_COMMON) {
            const qsizetype end = changes.isEmpty() ? 0 : changes.last().to - offset;
            const QStringList between = before.mid(end, std::min<qsizetype>(place - end, 2));
            if (changes.isEmpty() || between.size() > 1 || !between.value(0).trimmed().isEmpty())
                changes << WordChange{offset + place};
            else
                changes.last().words << between;
            if (step.type == dtl::SES_ADD)
                changes.last().words << word;
        }
        place += step.type == dtl::SES_ADD ? 0 : 1;
        if (step.type != dtl::SES_COMMON)
            changes.last().to = offset + place;
    }
    return changes;
}

} // namespace

QStringList splitWords(const QString &text)
{
    QTextBoundaryFinder words(QTextBoundaryFinder::Word, text);
    QTextBoundaryFinder characters(QTextBoundaryFinder::Grapheme, text);
    QStringList pieces;
    for (qsizetype from = 0, to = 0; (to = words.toNextBoundary()) > 0;) {
        characters.setPosition(to);
        if (characters.isAtBoundary()) {
            pieces << text.mid(from, to - from);
            from = to;
        }
    }
    return pieces;
}

QList<WordChange> diffWords(const QStringList &before, const QStringList &after)
{
    const qsizetype head =
        std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first - before.begin();
    const qsizetype tail =
        std::mismatch(before.rbegin(), before.rend() - head, after.rbegin(), after.rend() - head).first
        - before.rbegin();
    return shortestChanges(before.mid(head, before.size() - head - tail), after.mid(head, after.size() - head - tail),
                           head);
}

std::optional<QString> mergeTexts(const QString &base, const QString &one, const QString &other)
{
    const QStringList words = splitWords(base);
    QList<WordChange> changes = diffWords(words, splitWords(one)) + diffWords(words, splitWords(other));
    std::ranges::stable_sort(changes, {}, &WordChange::from);
    changes.erase(std::unique(changes.begin(), changes.end()), changes.end());

    QStringList merged;
    qsizetype place = 0;
    for (qsizetype index = 0; index < changes.size(); ++index) {
        const WordChange &change = changes.at(index);
        if (index > 0 && change.from <= place)
            return std::nullopt;
        merged << words.mid(place, change.from - place) << change.words;
        place = change.to;
    }
    return (merged + words.mid(place)).join(QString());
}

} // namespace evertill
