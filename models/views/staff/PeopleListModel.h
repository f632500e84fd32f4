#pragma once

#include "models/shop/staff/People.h"
#include "models/views/common/RowListModel.h"
#include "models/views/staff/Session.h"

namespace evertill {

/// The staff, and changes to them. A cashier's list holds only that cashier.
class PeopleListModel : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(int chosenRow READ chosenRow NOTIFY changed)
    /// With "id", "name", "email", "role", "stores", "detail", "isRevoked", "hasPin", "pinIsLocked" and "canBeChanged".
    Q_PROPERTY(QVariantMap chosen READ chosen NOTIFY changed)
    /// The same, for whoever is signed in.
    Q_PROPERTY(QVariantMap own READ own NOTIFY changed)
    /// The codes of the shop's stores.
    Q_PROPERTY(QList<QString> stores MEMBER m_stores NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)
    /// Goes up with each change that is made.
    Q_PROPERTY(int changesMade MEMBER m_changesMade NOTIFY saved)

public:
    PeopleListModel(Replica &replica, const Staff &staff, Session &session);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_people.size()); }
    int chosenRow() const { return rowOf(m_chosenId); }
    QVariantMap chosen() const { return formOf(m_people.value(chosenRow())); }
    QVariantMap own() const { return formOf(m_people.value(rowOf(m_staff.id))); }

    Q_INVOKABLE void choose(int row);
    /// Like `chosen`, with the id that they will have, so that saving twice makes one person.
    Q_INVOKABLE QVariantMap newcomer() const;
    /// `shown` is as the form opened. `typed` has "name", "email", "role" and "stores", and a "pin" and a "password"
    /// that are empty to leave those alone.
    Q_INVOKABLE void save(const QVariantMap &shown, const QVariantMap &typed);
    Q_INVOKABLE void setRevoked(bool revoked);
    Q_INVOKABLE void removePin();
    Q_INVOKABLE void unlock();
    Q_INVOKABLE void clearProblem() { conclude({}); }
    void refresh();

signals:
    void changed();
    void saved();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    int rowOf(const QString &id) const;
    QVariantMap formOf(const Person &person) const;
    void change(const PersonEdit &edit);
    void conclude(const QString &problem);

    Replica &m_replica;
    const Staff &m_staff;
    Session &m_session;
    QList<Person> m_people;
    QStringList m_stores;
    QString m_chosenId;
    QString m_problem;
    int m_changesMade = 0;
};

} // namespace evertill
