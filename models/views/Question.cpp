#include "models/views/Question.h"

#include "models/views/Problem.h"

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
    m_problem = problemOf([&] { m_listener(must(m_shop.format().plainAmount(typed))); });
    if (m_problem.isEmpty())
        m_kind = Nothing;
    emit changed();
}

void Question::dismiss()
{
    m_kind = Nothing;
    emit changed();
}

} // namespace evertill
