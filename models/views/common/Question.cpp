#include "models/views/common/Question.h"

#include "models/views/common/Problem.h"

namespace evertill {

void Question::ask(Kind kind, const QString &subject, Listener listener)
{
    m_kind = kind;
    m_subject = subject;
    m_listener = std::move(listener);
    m_problem.clear();
    emit changed();
}

void Question::answer(const QString &typed)
{
    if (m_kind == Nothing)
        return;
    // The listener may go on to ask something else.
    const Listener listener = std::exchange(m_listener, {});
    m_problem = problemOf([&] { listener(must(m_shop.format().plainAmount(typed))); });
    if (!m_problem.isEmpty()) {
        m_listener = listener;
    } else if (!m_listener) {
        m_kind = Nothing;
    }
    emit changed();
}

void Question::dismiss()
{
    m_kind = Nothing;
    emit changed();
}

} // namespace evertill
