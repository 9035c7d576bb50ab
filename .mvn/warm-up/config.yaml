# Run once after a build, so that the class-data archive holds what an idle courier loads. The placeholders in
# certificates/ count as current. Were they not, the unreadable root would stop the run before any connection.
api:
  base_url: https://ca.invalid
  ca_pem: not a root
auth:
  method: client_secret
  uuid: 00000000-0000-4000-8000-000000000000
  client_id: warm-up
  client_secret: warm-up
certificate:
  common_name: www.example.com
  sans: [www.example.com]
  output:
    directory: certificates
