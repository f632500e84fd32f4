#include "models/retail/Tender.h"
#include "tests/support/Testing.h"

namespace evertill {

class TenderTest : public QObject
{
    Q_OBJECT

    const PricingRules m_fives{
        .currency = {"GBP", 2}, .cashStep = {5}, .namedTenders = {"Gift card"}, .locale = QLocale("en_GB")};

    /// "cash 1000 of 2000, rounding 2, change 1000"
    QString settled(qint64 total, const QList<Tender> &tenders) const
    {
        const Tendered tendered = must(takeTenders({total}, tenders, m_fives));
        QString text;
        for (const Payment &payment : tendered.payments)
            text += QString("%1 %2 of %3, ").arg(payment.method).arg(payment.amount.minor).arg(payment.tendered.minor);
        return text + QString("rounding %1, change %2").arg(tendered.rounding.minor).arg(tendered.change.minor);
    }

private slots:
    void roundsOnlyTheCashPart()
    {
        QCOMPARE(settled(998, {}), "cash 1000 of 1000, rounding 2, change 0");
        QCOMPARE(settled(997, {{"cash", Money{995}}}), "cash 995 of 995, rounding -2, change 0");
        QCOMPARE(settled(998, {{"card"}}), "card 998 of 998, rounding 0, change 0");
        QCOMPARE(settled(998, {{"card", Money{501}}, {"cash"}}),
                 "card 501 of 501, cash 495 of 495, rounding -2, change 0");
        QCOMPARE(settled(998, {{"cash", Money{500}}, {"card"}}),
                 "card 498 of 498, cash 500 of 500, rounding 0, change 0");
    }

    void givesChangeFromCash()
    {
        QCOMPARE(settled(998, {{"cash", Money{2000}}}), "cash 1000 of 2000, rounding 2, change 1000");
        QCOMPARE(settled(998, {{"cash", Money{2000}}, {"card"}}), "cash 1000 of 2000, rounding 2, change 1000");
        QCOMPARE(settled(0, {}), "cash 0 of 0, rounding 0, change 0");
    }

    void refusesPaymentsThatDoNotFit()
    {
        QVERIFY_REFUSED(takeTenders({998}, {{"cash", Money{998}}}, m_fives), ErrorCode::Invalid,
                        "£0.02 short of the £10.00");
        QVERIFY_REFUSED(takeTenders({998}, {{"card", Money{997}}}, m_fives), ErrorCode::Invalid,
                        "£0.01 short of the £9.98");
        QVERIFY_REFUSED(takeTenders({998}, {{"card", Money{1000}}}, m_fives), ErrorCode::Invalid,
                        "Only cash gives change");
        QVERIFY_REFUSED(takeTenders({998}, {{"cash"}, {"card"}}, m_fives), ErrorCode::Invalid, "Only one payment");
        QVERIFY_REFUSED(takeTenders({998}, {{"beans"}}, m_fives), ErrorCode::Invalid, "not a way to pay");
        QVERIFY_REFUSED(takeTenders({998}, {{"cash", Money{9'638'507'400}}}, m_fives), ErrorCode::Invalid,
                        "far too much");
    }

    void suggestsNotes()
    {
        QCOMPARE(likelyNotes({705}, {"GBP", 2}, 4), QList<Money>({{800}, {1000}, {2000}, {5000}}));
        QCOMPARE(likelyNotes({2000}, {"GBP", 2}, 2), QList<Money>({{5000}, {10'000}}));
        QCOMPARE(likelyNotes({1234}, {"JPY", 0}, 4), QList<Money>({{1300}, {1400}, {1500}, {2000}}));
    }

    void takesTheShopsOwnTenders()
    {
        QCOMPARE(settled(998, {{" GIFT  card", Money{501}}, {"Cash"}}),
                 "Gift card 501 of 501, cash 495 of 495, rounding -2, change 0");
        QVERIFY_REFUSED(takeTenders({998}, {{"Gift card", Money{1000}}}, m_fives), ErrorCode::Invalid,
                        "Only cash gives change");
    }

    void neverKeepsACardNumber()
    {
        for (const char *number : {"4111111111111111", "41111111111111111228", "4111-1111-1111-1111 12/29",
                                   "ref 7 3782 822463 10005", "４１１１１１１１１１１１１１１１"})
            QVERIFY_REFUSED(takeTenders({998}, {{"card", {}, number}}, m_fives), ErrorCode::Invalid, "card's number");
        for (const char *reference : {"1111", "AUTH 04471B", "607312345678", "4111111111111112"})
            QCOMPARE(must(takeTenders({998}, {{"card", {}, reference}}, m_fives)).payments.at(0).reference, reference);
    }
};

EVERTILL_TEST(TenderTest)

} // namespace evertill

#include "TenderTest.moc"
