#pragma once

#include "models/shop/scales/Scale.h"

#include <QObject>

namespace evertill {

/// The till's scale, if it has one. It is followed all the time, since a weight counts only once it has changed.
class LiveScale : public QObject
{
    Q_OBJECT

public:
    LiveScale(Replica &replica, ScaleMaker make);

    const ScaleSettings &settings() const { return m_settings; }
    /// Why it is silent.
    const QString &problem() const { return m_problem; }
    ScaleWatch &watch() { return m_watch; }
    void followSettings();

signals:
    void changed();

private:
    Replica &m_replica;
    ScaleMaker m_make;
    ScaleSettings m_settings;
    ScaleWatch m_watch;
    QString m_problem;
    std::unique_ptr<Scale> m_scale;
};

} // namespace evertill
