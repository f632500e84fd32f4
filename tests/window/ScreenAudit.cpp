#include "tests/window/ScreenAudit.h"

#include "tests/window/Catalogues.h"

#include <QAccessible>
#include <QQuickItem>

#include <cmath>

namespace evertill {

namespace {

constexpr int fingerSize = 48;

double luminanceOf(const QColor &colour)
{
    const auto linear = [](double part) {
        return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) + 0.0722 * linear(colour.blueF());
}

/// A shop's own words may be of any length, and are rightly cut.
bool isOurs(const QString &text)
{
    static const QSet<QString> ours = [] {
        QSet<QString> texts;
        for (const Translation &each : readCatalogue("de") + readCatalogue("es"))
            texts << each.source << each.text;
        return texts;
    }();
    static const QRegularExpression number(R"(\d+)");
    return ours.contains(text) || ours.contains(QString(text).replace(number, "%1"));
}

bool holds(const QQuickItem &item, const QString &name)
{
    return item.objectName() == name
           || std::ranges::any_of(item.childItems(), [&](const QQuickItem *child) { return holds(*child, name); });
}

class ScreenAudit
{
public:
    explicit ScreenAudit(QQuickWindow &window) : m_picture(window.grabWindow())
    {
        findPopups(*window.contentItem());
        // A page is dimmed under a dialog, and partly hidden under a menu.
        visit(m_popups.isEmpty() ? *window.contentItem() : *m_popups.last(), m_picture.rect(), false);
        const QQuickItem *dialog = m_popups.value(m_popups.size() - 1);
        if (dialog && holds(*dialog, "closeSheet") && !dialog->isAncestorOf(window.activeFocusItem()))
            m_faults << "the dialog does not have the keyboard";
    }

    QStringList faults() const { return m_faults; }

private:
    void findPopups(QQuickItem &item)
    {
        if (item.inherits("QQuickPopupItem"))
            m_popups << &item;
        for (QQuickItem *child : item.childItems()) {
            if (child->isVisible())
                findPopups(*child);
        }
    }

    void visit(QQuickItem &item, const QRectF &view, bool scrolls)
    {
        if (!item.isVisible() || item.opacity() == 0)
            return;
        const QRectF place = item.mapRectToScene({0, 0, item.width(), item.height()});
        const bool isInView = view.adjusted(-1, -1, 1, 1).contains(place);
        const bool isButton = item.inherits("QQuickAbstractButton");
        if (isButton || item.inherits("QQuickTextField") || item.inherits("QQuickTextArea"))
            checkControl(item, isButton, isInView || scrolls);
        if (item.inherits("QQuickText") && !item.property("text").toString().isEmpty())
            checkText(item, isInView ? place.toRect() : QRect());
        for (QQuickItem *child : item.childItems())
            visit(*child, item.clip() ? view & place : view, scrolls || item.inherits("QQuickFlickable"));
    }

    void checkControl(QQuickItem &control, bool isButton, bool canBeReached)
    {
        const QAccessibleInterface *accessible = QAccessible::queryAccessibleInterface(&control);
        const QString name = accessible ? accessible->text(QAccessible::Name) : QString();
        const QString which = QString("%1 \"%2\"").arg(control.metaObject()->className(), name + control.objectName());
        if (name.isEmpty())
            m_faults << which + " has no accessible name";
        if (isButton && std::min(control.width(), control.height()) < fingerSize)
            m_faults << which + QString(" is only %1 by %2").arg(control.width()).arg(control.height());
        if (!canBeReached)
            m_faults << which + " is out of view";
    }

    void checkText(const QQuickItem &label, const QRect &place)
    {
        const QString text = label.property("text").toString();
        if (label.property("truncated").toBool() && isOurs(text))
            m_faults << '"' + text + "\" is cut short";
        if (place.isEmpty() || !label.isEnabled())
            return;
        const auto font = label.property("font").value<QFont>();
        const bool isLarge = font.pixelSize() >= (font.bold() ? 19 : 24) || font.family() == u"Material Icons";
        const auto ink = label.property("color").value<QColor>();
        if (const double ratio = contrastOf(ink, groundOf(place, ink)); ratio < (isLarge ? 3 : 4.5))
            m_faults << QString("\"%1\" has a contrast of %2").arg(text).arg(ratio, 0, 'f', 2);
    }

    /// The commonest colour there, but for the text's own.
    QColor groundOf(const QRect &place, const QColor &ink) const
    {
        const QRect area = place & m_picture.rect();
        std::map<QRgb, int> counts{{ink.rgb(), 0}};
        for (int row = area.top(); row <= area.bottom(); row += 2) {
            for (int column = area.left(); column <= area.right(); column += 2) {
                if (const QRgb pixel = m_picture.pixel(column, row); pixel != ink.rgb())
                    ++counts[pixel];
            }
        }
        return std::ranges::max_element(counts, {}, [](const auto &count) { return count.second; })->first;
    }

    QImage m_picture;
    QList<QQuickItem *> m_popups;
    QStringList m_faults;
};

} // namespace

double contrastOf(const QColor &one, const QColor &other)
{
    const double ratio = (luminanceOf(one) + 0.05) / (luminanceOf(other) + 0.05);
    return std::max(ratio, 1 / ratio);
}

QStringList faultsOnScreen(QQuickWindow &window)
{
    return ScreenAudit(window).faults();
}

} // namespace evertill
