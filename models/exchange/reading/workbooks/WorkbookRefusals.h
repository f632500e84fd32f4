#pragma once

#include "sync/protocol/Result.h"

#include <QObject>

namespace evertill {

[[noreturn]] inline void refuseDamagedWorkbook(const QString &detail)
{
    refuse(ErrorCode::Invalid,
           QObject::tr("The workbook is damaged (%1). Open it in a spreadsheet, and save it again.").arg(detail));
}

[[noreturn]] inline void refuseShortWorkbook()
{
    refuseDamagedWorkbook(QObject::tr("it is cut short"));
}

[[noreturn]] inline void refuseLockedWorkbook()
{
    refuse(ErrorCode::Invalid, QObject::tr("The workbook has a password. Save it without one."));
}

[[noreturn]] inline void refuseUnknownKindOfFile()
{
    refuse(ErrorCode::Invalid,
           QObject::tr("This is no kind of spreadsheet that can be read. Save it as XLSX, XLS, ODS or CSV."));
}

} // namespace evertill
