# Validated once after a build, so that the class-data archive holds what the courier loads. Nothing is contacted.
api:
  base_url: https://ca.invalid
auth:
  method: client_secret
  uuid: 00000000-0000-4000-8000-000000000000
  client_id: warm-up
  client_secret: warm-up
certificate:
  common_name: www.example.com
  output:
    directory: certificates
