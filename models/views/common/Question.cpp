#include "models/views/common/Question.h"

#include "models/views/common/Problem.h"

namespace evertill {

void Question::ask(Kind kind, const QString &subject, Listener listener, Choices choices)
{
    ++m_asked;
    m_choices = std::move(choices);
    m_kind = kind;
    m_subject = subject;
    m_listener = std::move(listener);
    m_afterDenial = nullptr;
    m_problem.clear();
    emit changed();
}

void Question::askReason(const QString &subject, const QStringList &reasons,
                         const std::function<void(const QString &)> &then)
{
    if (reasons.isEmpty())
        then({});
    else
        ask(WhichReason, subject, {}, {reasons, [=](int index) { then(reasons.at(index)); }});
}

void Question::answer(const QString &typed)
{
    if (m_kind != Nothing && m_listener)
        conclude([&, listener = m_listener] { listener(must(m_shop.format().plainAmount(typed))); });
}

void Question::choose(int index)
{
    if (m_kind != Nothing && index >= 0 && index < m_choices.labels.size())
        conclude([index, listener = m_choices.listener] { listener(index); });
}

void Question::conclude(const std::function<void()> &work)
{
    // The work may go on to ask something else.
    const qint64 asked = m_asked;
    m_problem = problemOf(work);
    if (m_problem.isEmpty() && asked == m_asked)
        m_kind = Nothing;
    emit changed();
}

void Question::deny()
{
    if (const auto then = std::exchange(m_afterDenial, nullptr))
        then();
    else
        dismiss();
}

void Question::dismiss()
{
    m_kind = Nothing;
    emit changed();
}

} // namespace evertill
