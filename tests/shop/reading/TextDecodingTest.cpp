#include "models/exchange/reading/TextDecoding.h"
#include "models/exchange/reading/PastedText.h"
#include "tests/support/Testing.h"

#include <QStringEncoder>

namespace evertill {

class TextDecodingTest : public QObject
{
    Q_OBJECT

private slots:
    void guessesTheCodePageOfAFewWords_data()
    {
        QTest::addColumn<QString>("locale");
        QTest::addColumn<QString>("page");
        QTest::addColumn<QString>("names");
        const QList<std::array<QString, 3>> rows{{"zh_CN", "GBK", "豆腐|酱油"},
                                                 {"zh_TW", "Big5", "豆漿|烏龍茶"},
                                                 {"en_HK", "Big5", "奶茶|菠蘿包"},
                                                 {"ja_JP", "Shift_JIS", "麦茶|せんべい"},
                                                 {"ja_JP", "Shift_JIS", "ｺｰﾋｰ|ﾊﾟﾝ"},
                                                 {"ja_JP", "EUC-JP", "麦茶|せんべい"},
                                                 {"ko_KR", "windows-949", "라면|소금"},
                                                 {"he_IL", "windows-1255", "גבינה|מים"},
                                                 {"th_TH", "windows-874", "น้ำปลา|ข้าว"},
                                                 {"ar_EG", "windows-1256", "سكر|خبز"},
                                                 {"ru_RU", "windows-1251", "Хлеб|соль"},
                                                 {"ru_RU", "IBM866", "Хлеб|Молоко"},
                                                 {"ru_RU", "KOI8-R", "Хлеб|Молоко"},
                                                 {"uk_UA", "windows-1251", "Хліб|Яйця"},
                                                 {"el_GR", "windows-1253", "Ψωμί|Γάλα"},
                                                 {"tr_TR", "windows-1254", "Yoğurt|Şeker|Fındık"},
                                                 {"pl_PL", "windows-1250", "Masło|Mąka"},
                                                 {"cs_CZ", "windows-1250", "Rýže|Čaj"},
                                                 {"ro_RO", "windows-1250", "Făină|Peşte"},
                                                 {"lt_LT", "windows-1257", "Sūris|Dešra"},
                                                 {"de_DE", "windows-1252", "Größe|Öl 5 €"},
                                                 {"de_DE", "IBM850", "Müsli|Käse|Brötchen"},
                                                 {"fr_FR", "macintosh", "Crème brûlée|Café"},
                                                 // A file from abroad.
                                                 {"en_GB", "windows-1252", "Jalapeño|Smørrebrød|Café|Müsli"},
                                                 {"en_GB", "windows-1252", "Baker’s dozen £3"},
                                                 {"en_GB", "windows-1250", "Masło|Mąka|Żurek"},
                                                 {"en_GB", "windows-1251", "Хлеб ржаной|Молоко"},
                                                 {"en_GB", "Shift_JIS", "麦茶|せんべい"},
                                                 {"he_IL", "windows-1252", "Crème brûlée"},
                                                 {"zh_CN", "windows-1252", "Crème brûlée"},
                                                 {"ru_RU", "windows-1252", "Müsli|Café"},
                                                 {"pl_PL", "windows-1252", "Crème brûlée"}};
        for (const auto &[locale, page, names] : rows)
            QTest::newRow(qPrintable(locale + u' ' + page + u' ' + names)) << locale << page << names;
    }

    void guessesTheCodePageOfAFewWords()
    {
        QFETCH(QString, locale);
        QFETCH(QString, page);
        QFETCH(QString, names);
        const QString text = "name,price\n" + QString(names).replace(u'|', ",5\n") + ",5\n";
        const DecodedText decoded =
            must(decodeText(QStringEncoder(qPrintable(page))(text), {}, {.locale = QLocale(locale)}));
        QCOMPARE(QString::fromUtf8(decoded.utf8), text);
        QCOMPARE(decoded.notes.filter("does not say how its text is encoded").size(), 1);
    }

    void theCountryCountsWhateverTheLocale()
    {
        const DecodedText decoded =
            must(decodeText("name\n\xee\xe9\xed\n", {}, {.locale = QLocale("en_US"), .country = QLocale::Israel}));
        QCOMPARE(decoded.utf8, "name\nמים\n");
        QVERIFY2(decoded.notes.first().contains("windows-1255, which gives \"מים\""),
                 qPrintable(decoded.notes.first()));
    }

    void aLongListInCapitalsKeepsItsCodePage()
    {
        const QString text = QString("МОЛОКО,5\nХЛЕБ БОРОДИНСКИЙ,5\nСАХАР,5\nЧАЙ ЧЕРНЫЙ,5\nГРЕЧКА,5\n").repeated(10);
        QCOMPARE(must(decodeText(QStringEncoder("windows-1251")(text), {}, {.locale = QLocale("ru_RU")})).utf8,
                 text.toUtf8());
    }

    void namesTheLineOfACharacterThatWasCutInHalf()
    {
        const QByteArray rows = QByteArray(QStringEncoder("GBK")(u"豆腐酱油,5\n")).repeated(30);
        QVERIFY_REFUSED(decodeText("name,price\n" + rows + "\xb6,5\n" + rows, {}, {.locale = QLocale("zh_CN")}),
                        ErrorCode::Invalid, "Line 32 is not text in GBK");
    }

    void aNamedEncodingIsNoGuess()
    {
        const DecodedText decoded = must(decodeText("\xb6\xf3\xb8\xe9", "uhc", {}));
        QCOMPARE(decoded.utf8, "라면");
        QCOMPARE(decoded.notes, QStringList());
    }

    void saysWhenTextWasSpoiltBefore()
    {
        QVERIFY(must(decodeText("name\nCafÃ© noir\n", {}, {})).notes.value(0).contains("\"CafÃ© noir\""));
        QCOMPARE(must(decodeText("name\nPÃO DE AÇÚCAR\nMAÇÃ\n", {}, {})).notes, QStringList());
    }

    void dropsWhatAChatPutsAroundAList()
    {
        QCOMPARE(withoutMarkdown("```csv\r\nname\r\nTea\r\n```\r\n").utf8, "\r\nname\r\nTea\r\n");
        const PastedText chatty = withoutMarkdown("Here it is:\n```\nname\nTea\n```\nAnything else?");
        QCOMPARE(chatty.utf8, "\n\nname\nTea\n");
        QCOMPARE(chatty.notes.size(), 1);
        QCOMPARE(withoutMarkdown("| name | price |\n|---|--:|\n| Tea | 1 |\n").utf8,
                 "| name | price |\n\n| Tea | 1 |\n");
        const QByteArray described = "name,description\nTea,\"Use:\n```\nbrew\n```\n\"\n";
        QCOMPARE(withoutMarkdown(described).utf8, described);
    }
};

EVERTILL_TEST(TextDecodingTest)

} // namespace evertill

#include "TextDecodingTest.moc"
