#pragma once

#include "models/views/terminals/TerminalLine.h"

#include <QtQml/qqmlregistration.h>

namespace evertill {

/// The form of this till's card terminal. It never shows a secret that has been saved.
class TerminalSetup : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    /// "zvt", "adyen" or nothing.
    Q_PROPERTY(QString protocol MEMBER m_protocol NOTIFY changed)
    Q_PROPERTY(QString address MEMBER m_address NOTIFY changed)
    /// Empty leaves the saved one.
    Q_PROPERTY(QString secret MEMBER m_secret NOTIFY changed)
    Q_PROPERTY(bool hasSecret READ hasSecret NOTIFY changed)
    Q_PROPERTY(QString terminalId MEMBER m_terminalId NOTIFY changed)
    Q_PROPERTY(QString keyId MEMBER m_keyId NOTIFY changed)
    Q_PROPERTY(QString keyVersion MEMBER m_keyVersion NOTIFY changed)
    /// The name in the root certificate; empty with none.
    Q_PROPERTY(QString root READ root NOTIFY changed)
    Q_PROPERTY(bool busy READ busy NOTIFY changed)
    /// Of the last test.
    Q_PROPERTY(QString outcome MEMBER m_outcome NOTIFY changed)
    Q_PROPERTY(bool isGood MEMBER m_isGood NOTIFY changed)

public:
    TerminalSetup(Replica &replica, const Staff &staff, TerminalLine &line);

    bool hasSecret() const { return m_saved.isSet() && m_saved.protocol == m_protocol; }
    QString root() const;
    bool busy() const { return m_line.isBusy(); }

    Q_INVOKABLE void load();
    /// Gives the problem, if there is one.
    Q_INVOKABLE QString save();
    Q_INVOKABLE void test();
    Q_INVOKABLE void chooseRoot(const QString &path);

signals:
    void changed();
    void saved();

private:
    TerminalSettings typed() const;
    void tell(const QString &outcome, bool isGood);

    Replica &m_replica;
    const Staff &m_staff;
    TerminalLine &m_line;
    TerminalSettings m_saved;
    QString m_protocol;
    QString m_address;
    QString m_secret;
    QString m_terminalId;
    QString m_keyId;
    QString m_keyVersion;
    QByteArray m_authority;
    QString m_outcome;
    bool m_isGood = false;
};

} // namespace evertill
