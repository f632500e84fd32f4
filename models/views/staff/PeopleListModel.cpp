#include "models/views/staff/PeopleListModel.h"

#include "models/shop/common/Stores.h"
#include "models/shop/staff/Pins.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

PeopleListModel::PeopleListModel(Replica &replica, const Staff &staff, Session &session)
    : RowListModel({"name", "detail"}), m_replica(replica), m_staff(staff), m_session(session), m_chosenId(staff.id)
{
    watchTables(replica, this, {"staff", "staff_pins", "stores"});
}

int PeopleListModel::rowOf(const QString &id) const
{
    const auto found = std::ranges::find(m_people, id, &Person::id);
    return found == m_people.end() ? -1 : int(found - m_people.begin());
}

QVariantMap PeopleListModel::formOf(const Person &person) const
{
    return {{"id", person.id},
            {"name", person.name},
            {"email", person.email},
            {"role", roleName(person.role)},
            {"stores", person.stores},
            {"detail", person.describe()},
            {"isRevoked", person.isRevoked},
            {"hasPin", person.hasPin},
            {"pinIsLocked", person.pinIsLocked},
            {"canBeChanged", m_staff.isOwner() || (m_staff.isManager() && !mayReadBooks(person.role))}};
}

void PeopleListModel::choose(int row)
{
    if (row >= 0 && row < m_people.size())
        m_chosenId = m_people.at(row).id;
    conclude({});
}

QVariantMap PeopleListModel::newcomer() const
{
    return formOf({m_replica.environment().newId()});
}

void PeopleListModel::save(const QVariantMap &shown, const QVariantMap &typed)
{
    const auto ifChanged = [&](const char *name) {
        const QString text = typed.value(name).toString();
        return text == shown.value(name).toString() ? std::nullopt : std::optional(text);
    };
    PersonEdit edit{shown.value("id").toString(), ifChanged("name"), ifChanged("email"), ifChanged("role"),
                    ifChanged("password"),        ifChanged("pin")};
    if (const QStringList stores = typed.value("stores").toStringList(); stores != shown.value("stores").toStringList())
        edit.stores = stores;
    edit.pinStore = typed.value("pinStore").toString();
    if (rowOf(edit.id) < 0 && !edit.pin && !edit.password)
        conclude(tr("Give them a PIN, or an email address and a password."));
    else
        change(edit);
}

void PeopleListModel::setRevoked(bool revoked)
{
    change({.id = m_chosenId, .revoked = revoked});
}

void PeopleListModel::removePin()
{
    change({.id = m_chosenId, .pin = QString()});
}

void PeopleListModel::unlock()
{
    conclude(problemOf([&] { must(unlockPin(m_replica, m_staff, m_chosenId)); }));
    refresh();
}

void PeopleListModel::change(const PersonEdit &edit)
{
    conclude({});
    m_session.run([edit](const BackgroundTask::Tools &tools,
                         const Staff &staff) { must(changePerson(tools.replica, tools.transport, staff, edit)); },
                  [this, id = edit.id](const QString &problem) {
                      if (problem.isEmpty()) {
                          m_chosenId = id;
                          ++m_changesMade;
                          emit saved();
                      }
                      conclude(problem);
                  });
}

void PeopleListModel::conclude(const QString &problem)
{
    m_problem = problem;
    emit changed();
}

void PeopleListModel::refresh()
{
    QList<Person> people = m_replica.read(listPeople).value_or(m_people);
    people.removeIf([this](const Person &person) { return !m_staff.isManager() && person.id != m_staff.id; });
    m_stores.clear();
    for (const ListLine &store : m_replica.read(listStores).value_or(QList<ListLine>()))
        m_stores << store.figure;
    replaceRows(m_people, people, &Person::id);
    emit changed();
}

QVariant PeopleListModel::valueAt(int row, int role) const
{
    return role == 0 ? m_people.at(row).name : m_people.at(row).describe();
}

} // namespace evertill
