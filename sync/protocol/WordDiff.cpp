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

/// Words put in or taken out beside equal words can be placed in several ways. This is the last way, or the first.
WordChange slid(const QStringList &base, WordChange change, bool forwards)
{
    const bool inserts = change.from == change.to;
    if (!inserts && !change.words.isEmpty())
        return change;
    while (forwards && change.to < base.size()
           && base.at(change.to) == (inserts ? change.words.first() : base.at(change.from))) {
        if (inserts)
            change.words << change.words.takeFirst();
        ++change.from;
        ++change.to;
    }
    while (!forwards && change.from > 0
           && base.at(change.from - 1) == (inserts ? change.words.last() : base.at(change.to - 1))) {
        if (inserts)
            change.words.prepend(change.words.takeLast());
        --change.from;
        --change.to;
    }
    return change;
}

/// Whether two changes that seem apart could be at one place, and put in or take out a same word there.
bool mayOverlap(const QStringList &base, const WordChange &one, const WordChange &other)
{
    if (slid(base, one, true).to < slid(base, other, false).from
        || slid(base, other, true).to < slid(base, one, false).from)
        return false;
    const auto share = [](const QStringList &some, const QStringList &others) {
        return std::ranges::any_of(
            some, [&](const QString &word) { return word.front().isLetterOrNumber() && others.contains(word); });
    };
    return share(one.words, other.words)
           || share(base.mid(one.from, one.to - one.from), base.mid(other.from, other.to - other.from));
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
    const QList<WordChange> ofOne = diffWords(words, splitWords(one));
    QList<WordChange> changes = ofOne;
    for (const WordChange &change : diffWords(words, splitWords(other))) {
        if (std::ranges::any_of(
                ofOne, [&](const WordChange &each) { return slid(words, each, true) == slid(words, change, true); }))
            continue;
        if (std::ranges::any_of(ofOne, [&](const WordChange &each) { return mayOverlap(words, each, change); }))
            return std::nullopt;
        changes << change;
    }
    std::ranges::stable_sort(changes, {}, &WordChange::from);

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
