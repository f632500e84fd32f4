#pragma once

#include "models/shop/staff/Invitation.h"
#include "sync/nearby/Nearby.h"

#include <QtQml/qqmlregistration.h>

namespace evertill {

/// Saves typing in the form for joining a server: it reads a scanned or pasted invitation, and lists the servers
/// nearby.
class JoinDraft : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by AppFlow")
    /// "Corner Shop (192.168.1.20)"
    Q_PROPERTY(QList<QString> nearby READ nearby NOTIFY nearbyChanged)
    /// It joins with no till number and no drawer.
    Q_PROPERTY(bool asOffice MEMBER m_asOffice NOTIFY changed)
    /// How far the scanning has got.
    Q_PROPERTY(QString progress MEMBER m_progress NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    bool asOffice() const { return m_asOffice; }
    bool isOpen() const { return m_nearby != nullptr; }
    /// It looks for servers, and takes scans, only while the form shows.
    Q_INVOKABLE void setOpen(bool isOpen);
    QList<QString> nearby() const { return m_titles; }

    /// Of a server in `nearby`.
    Q_INVOKABLE QString addressAt(int index) const { return m_addresses.value(index); }
    /// For whatever is typed or pasted. It may be an invitation's link.
    Q_INVOKABLE void notice(const QString &text);
    Q_INVOKABLE void forgetScans();
    /// Says whether the burst of keys was a barcode: an invitation's, or by mistake a product's. See Keystrokes.
    bool scan(const QString &typed, const QString &byPosition);

signals:
    void changed();
    void nearbyChanged();
    void invited(const QString &server, const QString &code);

private:
    void list(const Announcement &server, const QHostAddress &sender);

    InvitationScans m_scans;
    bool m_asOffice = false;
    QString m_progress;
    QString m_problem;
    QStringList m_titles;
    QStringList m_addresses;
    std::unique_ptr<Nearby> m_nearby;
};

} // namespace evertill
