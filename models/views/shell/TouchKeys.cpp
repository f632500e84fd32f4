#include "models/views/shell/TouchKeys.h"

#include <QCoreApplication>
#include <QKeyEvent>

namespace evertill {

void TouchKeys::watch(QObject *window)
{
    m_window = qobject_cast<QWindow *>(window);
    m_window->installEventFilter(this);
}

bool TouchKeys::eventFilter(QObject * /*watched*/, QEvent *event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::MouseButtonPress || type == QEvent::TouchBegin) {
        m_down = static_cast<QPointerEvent *>(event)->points().constFirst().position();
        m_isTouching = true;
        emit touched();
    } else if (type == QEvent::MouseButtonRelease || type == QEvent::TouchEnd || type == QEvent::TouchCancel) {
        m_isTouching = false;
        QMetaObject::invokeMethod(
            this, [this, place = m_down] { emit tapped(place); }, Qt::QueuedConnection);
    }
    return false;
}

void TouchKeys::send(int key, const QString &text) const
{
    for (const QEvent::Type type : {QEvent::KeyPress, QEvent::KeyRelease}) {
        QKeyEvent event(type, key, Qt::NoModifier, text);
        if (QObject *field = m_window->focusObject())
            QCoreApplication::sendEvent(field, &event);
    }
}

} // namespace evertill
