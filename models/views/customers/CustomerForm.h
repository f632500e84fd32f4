#pragma once

#include "models/shop/customers/Customers.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// What the form for a customer holds, as it is typed.
class CustomerForm : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by CustomerListModel")
    Q_PROPERTY(bool isNew READ isNew NOTIFY changed)
    Q_PROPERTY(QString name MEMBER m_name NOTIFY changed)
    Q_PROPERTY(QString email MEMBER m_email NOTIFY changed)
    Q_PROPERTY(QString phone MEMBER m_phone NOTIFY changed)
    Q_PROPERTY(QString note MEMBER m_note NOTIFY changed)
    Q_PROPERTY(QString company MEMBER m_company NOTIFY changed)
    Q_PROPERTY(QString address MEMBER m_address NOTIFY changed)
    Q_PROPERTY(QString postcode MEMBER m_postcode NOTIFY changed)
    Q_PROPERTY(QString city MEMBER m_city NOTIFY changed)
    /// Its name or its code.
    Q_PROPERTY(QString country MEMBER m_country NOTIFY changed)
    Q_PROPERTY(QString taxNumber MEMBER m_taxNumber NOTIFY changed)
    Q_PROPERTY(QString group MEMBER m_group NOTIFY changed)
    Q_PROPERTY(QString memberCard MEMBER m_memberCard NOTIFY changed)
    Q_PROPERTY(QString creditLimit MEMBER m_creditLimit NOTIFY changed)
    /// While set, a scan comes out of scanned(), as the member's card.
    Q_PROPERTY(bool takesScans MEMBER m_takesScans NOTIFY changed)

public:
    bool isNew() const { return m_shown.id.isEmpty(); }
    /// As the form opened.
    const Customer &shown() const { return m_shown; }
    Customer edited() const;
    bool takesScans() const { return m_takesScans; }
    void load(const Customer &customer);

signals:
    void changed();
    void scanned(const QString &code);

private:
    Customer m_shown;
    QString m_name;
    QString m_email;
    QString m_phone;
    QString m_note;
    QString m_company;
    QString m_address;
    QString m_postcode;
    QString m_city;
    QString m_country;
    QString m_taxNumber;
    QString m_group;
    QString m_memberCard;
    QString m_creditLimit;
    bool m_takesScans = false;
};

} // namespace evertill
