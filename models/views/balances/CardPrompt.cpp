#include "models/views/balances/CardPrompt.h"

#include "models/retail/Scan.h"
#include "models/retail/balances/CardCode.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/balances/Holds.h"
#include "models/views/common/Problem.h"

namespace evertill {

void CardPrompt::ask(const Wording &wording, Listener listener)
{
    m_wording = wording;
    m_listener = std::move(listener);
    m_scannedCode.clear();
    m_scannedName.clear();
    m_typedOnceId.clear();
    tell({}, {});
}

void CardPrompt::askForReceiver(Wording wording, const std::function<void(const ReceivingCard &)> &listener)
{
    wording.offersNew = true;
    ask(wording, [this, listener](const QString &code) {
        const ReceivingCard card =
            must(m_replica.read([&](Transaction &transaction) { return receivingCard(transaction, code); }));
        // A slip would put the money on a card that nobody holds.
        if (!card.has && !code.isEmpty() && code != m_scannedCode
            && std::exchange(m_typedOnceId, card.balance.holderId) != card.balance.holderId) {
            emit codeForgotten();
            refuse(ErrorCode::NotFound, tr("No gift card has that code yet. If it is a new card, type it once more."));
        }
        listener(card);
    });
}

bool CardPrompt::scan(const QString &code)
{
    m_scannedCode.clear();
    m_scannedName.clear();
    emit codeForgotten();
    tell({}, problemOf([&] {
             m_scannedName = balanceName(cardWithCode(withoutSymbologyPrefix(code), m_shop.id));
             m_scannedCode = withoutSymbologyPrefix(code);
         }));
    if (m_problem.isEmpty() && !offersCheck())
        answer(m_scannedCode);
    return m_problem.isEmpty();
}

QString CardPrompt::codeWith(const QString &typed) const
{
    if (typed.trimmed().isEmpty() && m_scannedCode.isEmpty())
        refuse(ErrorCode::Invalid, tr("Scan the card, or type its code."));
    return typed.trimmed().isEmpty() ? m_scannedCode : typed;
}

void CardPrompt::submit(const QString &typed)
{
    if (const QString problem = problemOf([&] { answer(codeWith(typed)); }); !problem.isEmpty())
        tell({}, problem);
}

void CardPrompt::answer(const QString &code)
{
    // It closes first, or it would take the keyboard from whatever is asked next.
    const Listener listener = std::exchange(m_listener, nullptr);
    if (!listener)
        return;
    emit changed();
    if (const QString problem = problemOf([&] { listener(code); }); !problem.isEmpty()) {
        m_listener = listener;
        tell({}, problem);
    } else if (!isOpen()) {
        dismiss();
    }
}

void CardPrompt::check(const QString &typed)
{
    const auto card = attempt([&] { return cardWithCode(codeWith(typed), m_shop.id); });
    if (m_check.isRunning())
        return;
    tell(card ? tr("Checking…") : QString(), card ? QString() : card.error().message);
    if (!card)
        return;
    m_check.start(
        m_replica,
        [card = *card, staff = m_staff](const BackgroundTask::Tools &tools) {
            return checkBalance(tools.replica, tools.transport, staff, card);
        },
        [this, card = *card, turn = m_turn](const Result<CheckedStanding> &checked) {
            if (turn != m_turn)
                return;
            if (!checked) {
                tell({}, checked.error().message);
                return;
            }
            const Standing &standing = checked->standing;
            const QDate today = m_shop.businessDate(m_replica.environment().clock.now());
            QStringList sentences{
                tr("%1 has %2.").arg(balanceName(card), figureInWords(card.kind, standing.balance, m_shop))};
            sentences << remarksOn(card, standing, m_shop, today);
            if (checked->isUnchecked)
                sentences << QObject::tr("That is as far as this till knows: the server could not be asked.");
            const QString words = sentences.join(u' ');
            const bool isGood = !standing.isBlocked && !standing.hasExpired(today);
            tell(isGood ? words : QString(), isGood ? QString() : words);
        });
}

void CardPrompt::dismiss()
{
    ask(m_wording, nullptr);
}

void CardPrompt::tell(const QString &news, const QString &problem)
{
    ++m_turn;
    m_news = news;
    m_problem = problem;
    emit changed();
}

} // namespace evertill
