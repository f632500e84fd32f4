#pragma once

#include "models/views/common/BackgroundTask.h"

#include <QTimer>

namespace evertill {

/// Sums each week in the background once it is over, so that no report has to; see WeeklySums.h.
class ReportUpkeep
{
public:
    explicit ReportUpkeep(const Replica &replica);

private:
    BackgroundTask m_task;
    QTimer m_check;
};

} // namespace evertill
