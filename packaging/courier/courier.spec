# packaging/build defines assay_version, and tree: the files as they are to be installed.
%global __os_install_post %{nil}
%global _build_id_links none
%global _binary_payload w3.gzdio

Name: assay-courier
Version: %{assay_version}
Release: 1
Summary: Keeps a host's certificates from an Assay server current
License: Apache-2.0
AutoReqProv: no
Requires: glibc, libstdc++, zlib

%description
The command-line client of the Assay certificate authority, with its own Java runtime and a systemd timer.

%install
cp -a "%{tree}/." "%{buildroot}"

%post
/opt/assay-courier/lib/archive-classes || true
if [ -d /run/systemd/system ]; then
  systemctl daemon-reload
  [ "$1" -ne 1 ] || systemctl enable --now courier.timer
fi

%preun
if [ "$1" -eq 0 ]; then
  rm -f /opt/assay-courier/lib/courier.jsa /opt/assay-courier/lib/courier.jsa.home
  [ ! -d /run/systemd/system ] || systemctl disable --now courier.timer
fi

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
