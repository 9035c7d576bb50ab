# An example. `assay courier add NAME --allow GRANT --out config.yaml` writes a complete file for you.
api:
  base_url: https://ca.example.com:8443
  ca_file: root.pem
auth:
  method: client_secret
  uuid: 7d9f1c1e-5b0a-4c57-9d53-0c2f6a1b8e44
  client_id: cour_3f8a
  client_secret: ${ASSAY_CLIENT_SECRET}
certificate:
  common_name: www.example.com
  sans: [api.example.com]
  key_algorithm: ec-p256
  output:
    directory: certificates/www
  # on_success: systemctl reload nginx
