# packaging/build defines assay_version, glibc (the oldest that will do), and tree: the files as they are to be installed.
%global __os_install_post %{nil}
%global _build_id_links none
%global _binary_payload w3.gzdio

Name: assay-courier
Version: %{assay_version}
Release: 1
Summary: Keeps a host's certificates from an Assay server current
License: Apache-2.0 AND GPL-2.0-only WITH Classpath-exception-2.0
AutoReqProv: no
Requires: ca-certificates, glibc >= %{glibc}, libstdc++, zlib

%description
The command-line client of the Assay certificate authority, with its own Java runtime and a systemd timer.

%install
cp -a "%{tree}/." "%{buildroot}"

%post
/opt/assay-courier/lib/archive-classes || true
# Only a first install turns the timer on. That needs no running systemd, and so also holds for an image.
if [ "$1" -eq 1 ] && command -v systemctl >/dev/null; then
  systemctl enable courier.timer
fi
if [ -d /run/systemd/system ]; then
  systemctl daemon-reload
  [ "$1" -ne 1 ] || systemctl start courier.timer
fi

%preun
if [ "$1" -eq 0 ]; then
  rm -f /opt/assay-courier/lib/courier.jsa /opt/assay-courier/lib/courier.jsa.home
  rm -f /etc/systemd/system/timers.target.wants/courier.timer
  [ ! -d /run/systemd/system ] || systemctl stop courier.timer
fi

%postun
[ ! -d /run/systemd/system ] || systemctl daemon-reload

%files
%defattr(-,root,root,-)
/opt/assay-courier
/usr/bin/courier
/usr/lib/systemd/system/courier.service
/usr/lib/systemd/system/courier.timer
/usr/share/bash-completion/completions/courier
/usr/share/man/man1/courier.1.gz
%dir /etc/courier
%config(noreplace) /etc/courier/config.example.yaml
