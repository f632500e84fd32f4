#pragma once

#include "models/shop/staff/Invitation.h"
#include "models/views/selling/PrintController.h"
#include "models/views/staff/TillListModel.h"

namespace evertill {

/// Makes an invitation for another till, and shows, copies and prints it.
class InvitationController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(QString storeCode READ storeCode CONSTANT)
    /// These are empty until one has been made. The code is in two lines.
    Q_PROPERTY(QString code READ code NOTIFY changed)
    Q_PROPERTY(QString server READ server NOTIFY changed)
    Q_PROPERTY(QString barcode READ barcode NOTIFY changed)
    Q_PROPERTY(QString terms MEMBER m_terms NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)
    Q_PROPERTY(bool isCopied MEMBER m_isCopied NOTIFY changed)

public:
    InvitationController(const ShopProfile &shop, Session &session, const TillListModel &tills,
                         PrintController &printing);

    QString storeCode() const { return m_shop.storeCode; }
    QString code() const;
    QString server() const { return m_made.server; }
    QString barcode() const { return m_made.code.isEmpty() ? QString() : m_made.oneBarcode(); }

    Q_INVOKABLE void invite(const QString &storeCode);
    Q_INVOKABLE void copy();
    /// As a PDF, on a till with no printer.
    Q_INVOKABLE void printSlip();
    Q_INVOKABLE void forget();

signals:
    void changed();

private:
    const ShopProfile &m_shop;
    Session &m_session;
    const TillListModel &m_tills;
    PrintController &m_printing;
    Invitation m_made;
    QString m_terms;
    QString m_problem;
    bool m_isCopied = false;
};

} // namespace evertill
