; packaging/build defines VERSION, FILES and OUT.
; The task runs as SYSTEM and the configuration can name hooks. So both lie under Program Files, where only
; administrators can create anything, and the place cannot be changed.
Target amd64-unicode
Name "Assay Courier ${VERSION}"
OutFile "${OUT}"
RequestExecutionLevel admin
SetCompress off
ShowInstDetails show

!include LogicLib.nsh
!define HOME "$PROGRAMFILES64\Assay Courier"
!define TASK "Assay Courier"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\AssayCourier"

Page instfiles
UninstPage uninstConfirm
UninstPage instfiles

!macro Run command
  nsExec::ExecToLog `${command}`
  Pop $0
  ${If} $0 != 0
    Abort `This failed: ${command}`
  ${EndIf}
!macroend

Function .onInit
  StrCpy $INSTDIR "${HOME}"
FunctionEnd

; By default this is wherever the uninstaller lies, and a copy of it would empty that folder.
Function un.onInit
  StrCpy $INSTDIR "${HOME}"
FunctionEnd

Section
  SetOutPath "$INSTDIR"
  File "${FILES}/*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  ; A 32-bit installer's entry would be listed beside this one.
  SetRegView 32
  DeleteRegKey HKLM "${UNINSTALL_KEY}"
  SetRegView 64
  WriteRegStr HKLM "${UNINSTALL_KEY}" DisplayName "Assay Courier"
  WriteRegStr HKLM "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKLM "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'

  ; The configuration holds a secret: only SYSTEM and the administrators may read it.
  CreateDirectory "$INSTDIR\data"
  !insertmacro Run '"$SYSDIR\icacls.exe" "$INSTDIR\data" /inheritance:r /grant:r *S-1-5-18:(OI)(CI)F *S-1-5-32-544:(OI)(CI)F'

  ; The task repeats from the minute of the install, which differs from host to host. An upgrade keeps it as it is.
  nsExec::Exec '"$SYSDIR\schtasks.exe" /Query /TN "${TASK}"'
  Pop $0
  ${If} $0 != 0
    !insertmacro Run '"$SYSDIR\schtasks.exe" /Create /F /TN "${TASK}" /RU SYSTEM /SC HOURLY /MO 12 /TR "\"$INSTDIR\task.cmd\""'
  ${EndIf}
  DetailPrint "Save the configuration as $INSTDIR\data\config.yaml. The courier needs Java 17 or later."
SectionEnd

; The data directory stays: it holds the configuration, and perhaps keys.
Section Uninstall
  nsExec::Exec '"$SYSDIR\schtasks.exe" /Delete /F /TN "${TASK}"'
  Pop $0
  Delete "$INSTDIR\*.*"
  RMDir "$INSTDIR\data"
  RMDir "$INSTDIR"
  DeleteRegKey HKLM "${UNINSTALL_KEY}"
SectionEnd
