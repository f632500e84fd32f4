#pragma once

#include <QKeyEvent>
#include <QTimer>
#include <QWindow>

#include <functional>
#include <vector>

namespace evertill {

/// Tells a barcode scanner, which acts as a very fast keyboard, from a person. It holds each character back for a
/// moment. A burst that ends in Enter or Tab becomes scanned() and reaches no control, whatever has the focus;
/// anything else is passed on as it was typed.
class ScanFilter : public QObject
{
    Q_OBJECT

public:
    /// Keys go straight through while `isWanted` says no.
    ScanFilter(QWindow &window, std::function<bool()> isWanted);

signals:
    /// See Keystrokes.
    void scanned(const QString &typed, const QString &byPosition);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    bool takeKey(const QKeyEvent &key);
    void emitScan();
    void endBurst();
    void passOn();

    QWindow &m_window;
    std::function<bool()> m_isWanted;
    std::vector<std::unique_ptr<QKeyEvent>> m_held;
    QString m_text;
    /// It has a null character for each key whose position is not known.
    QString m_byPosition;
    quint64 m_lastKeyAt = 0;
    bool m_justScanned = false;
    bool m_passingOn = false;
    QTimer m_pause;
    QTimer m_confirmation;
};

} // namespace evertill
