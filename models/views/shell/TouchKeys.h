#pragma once

#include <QPointF>
#include <QWindow>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// What the on-screen keyboard cannot do in QML: see every tap in the window, and type.
class TouchKeys : public QObject
{
    Q_OBJECT
    QML_ELEMENT

public:
    Q_INVOKABLE void watch(QObject *window);
    Q_INVOKABLE bool isTouching() const { return m_isTouching; }
    /// Straight to whatever has the focus, so that quick fingers are never taken for a scanner.
    Q_INVOKABLE void type(const QString &text) const { send(Qt::Key_unknown, text); }
    /// A Qt::Key.
    Q_INVOKABLE void press(int key) const { send(key, {}); }

signals:
    void touched();
    /// After the window has dealt with it. `place` is where the finger came down.
    void tapped(QPointF place);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void send(int key, const QString &text) const;

    QWindow *m_window = nullptr;
    QPointF m_down;
    bool m_isTouching = false;
};

} // namespace evertill
