#pragma once

#include <QKeyEvent>
#include <QTimer>
#include <QWindow>

#include <functional>
#include <vector>

namespace evertill {

/// Tells a barcode scanner, which acts as a very fast keyboard, from a person. It holds each character back for a
/// moment. A burst that ends in Enter or Tab becomes a scan and reaches no control, whatever has the focus;
/// anything else is passed on as it was typed.
class ScanFilter : public QObject
{
    Q_OBJECT

public:
    /// Says whether it has taken the scan. If not, its keys are passed on. See Keystrokes.
    using Taker = std::function<bool(const QString &typed, const QString &byPosition)>;

    /// Keys go straight through while `isWanted` says no.
    ScanFilter(QWindow &window, std::function<bool()> isWanted, Taker take);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    bool takeKey(const QKeyEvent &key);
    bool offerScan();
    void endBurst();
    void passOn();

    QWindow &m_window;
    std::function<bool()> m_isWanted;
    Taker m_take;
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
