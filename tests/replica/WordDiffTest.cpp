#include "sync/protocol/WordDiff.h"
#include "tests/support/Testing.h"

namespace evertill {

class WordDiffTest : public QObject
{
    Q_OBJECT

private slots:
    void merges_data()
    {
        QTest::addColumn<QString>("base");
        QTest::addColumn<QString>("one");
        QTest::addColumn<QString>("other");
        QTest::addColumn<QString>("merged");
        const auto row = [](const char *name, const char *base, const char *one, const char *other,
                            const char *merged) { QTest::newRow(name) << base << one << other << merged; };
        row("sentences", "Black tea. Serve hot.", "Green tea. Serve hot.", "Black tea. Serve iced.",
            "Green tea. Serve iced.");
        row("next words", "big red box", "small red box", "big blue box", "small blue box");
        row("both ends", "Tea.", "New! Tea.", "Tea. Serve hot.", "New! Tea. Serve hot.");
        row("a removal", "One. Two. Three.", "One. Three.", "One. Two. Three. Four.", "One. Three. Four.");
        row("the same change", "a b c d e", "X b c d e", "X b c d Y", "X b c d Y");
        row("lines", "a\nb\nc", "A\nb\nc", "a\nb\nC", "A\nb\nC");
        row("Chinese", "红茶，热饮。", "绿茶，热饮。", "红茶，冷饮。", "绿茶，冷饮。");
        row("one word", "colour", "Colour", "colours", "review");
        row("one number", "Holds 250 g", "Holds 350 g", "Holds 255 g", "review");
        row("one decimal", "1.25 kg", "2.25 kg", "1.75 kg", "review");
        row("one place", "Tea.", "Tea. Hot.", "Tea. Iced.", "review");
        row("one insertion by both", "Good tea. Keep dry.", "Good tea. Keep cool. Keep dry.",
            "Great tea. Keep cool. Keep dry.", "Great tea. Keep cool. Keep dry.");
        row("one removal by both", "Good tea. Keep dry. Keep dry. Shut.", "Good tea. Keep dry. Shut.",
            "Great tea. Keep dry. Shut.", "Great tea. Keep dry. Shut.");
        row("from nothing", "", "Tea", "Jam", "review");
        row("inside a rewrite", "a b c d", "a X Y d", "a b new c d", "review");
        row("inside a removal", "Keep this. Drop all that.", "Keep this.", "Keep this. Drop ALL that.", "review");
        row("an accent", "cafe", "cafe\u0301", "Cafe", "review");
        row("a skin tone", "ok 👍", "ok 👍🏽", "ok 👎", "review");
        row("a family", "👨‍👩‍👧", "👩‍👩‍👧", "👨‍👩‍👦", "review");
        row("a flag", "🇬🇧", "🇱🇧", "🇬🇷", "review");
    }

    void merges()
    {
        QFETCH(QString, base);
        QFETCH(QString, one);
        QFETCH(QString, other);
        QFETCH(QString, merged);
        QCOMPARE(mergeTexts(base, one, other).value_or("review"), merged);
        QCOMPARE(mergeTexts(base, other, one).value_or("review"), merged);
    }

    void neverLosesAnEditOrSplitsACharacter()
    {
        const QStringList pieces{"tea", "hot", " ",   " ", " ", ".", "\n", "e\u0301", "👍🏽", "👨‍👩‍👧",
                                 "ที่",   "茶",  "کتاب"};
        int merges = 0;
        for (quint32 seed = 0; seed < 3000; ++seed) {
            QRandomGenerator dice(seed);
            QStringList start;
            while (start.size() < 30)
                start << pieces.at(dice.bounded(pieces.size()));
            const auto edited = [&](const QString &mark) {
                QStringList text = start;
                text.remove(dice.bounded(26), dice.bounded(4));
                text.insert(dice.bounded(26), mark);
                return text.join(QString());
            };
            const QString base = start.join(QString());
            const QString one = edited("Q");
            const QString other = edited("Z");
            QCOMPARE(mergeTexts(base, one, base), one);
            if (const auto merged = mergeTexts(base, one, other)) {
                ++merges;
                QVERIFY2(merged->count(u'Q') == 1 && merged->count(u'Z') == 1, qPrintable(QString::number(seed)));
                QString rest = *merged;
                for (const QString &piece : pieces)
                    rest.remove(piece);
                QVERIFY2(rest.size() == 2, qPrintable(QString::number(seed)));
            }
        }
        QVERIFY(merges > 500);
    }

    void aLongTextMergesByItsEnds()
    {
        const QString middle = QString("word ").repeated(9000);
        QCOMPARE(mergeTexts("a " + middle + "z", "A " + middle + "z", "a " + middle + "Z"), "A " + middle + "Z");
        QCOMPARE(mergeTexts(middle, QString("other ").repeated(8000), "x" + middle), std::nullopt);
    }
};

EVERTILL_TEST(WordDiffTest)

} // namespace evertill

#include "WordDiffTest.moc"
