bundle:
  name: appkit-sample

# As in the vendor's templates, each id is a placeholder or is left to the deployment.
variables:
  warehouse: { description: The warehouse's id }
  volume: { description: The volume's full name }
  space: { description: The Genie space's id }
  model: { description: The serving endpoint's name }
  branch: { description: The Lakebase branch }

resources:
  apps:
    sample:
      name: appkit-sample
      source_code_path: .
      user_api_scopes: [sql, files, genie, model-serving, postgres]
      resources:
        - name: sql-warehouse
          sql_warehouse: { id: "${var.warehouse}", permission: CAN_USE }
        - name: files
          uc_securable: { securable_full_name: "${var.volume}", securable_type: VOLUME, permission: WRITE_VOLUME }
        - name: genie-space
          genie_space: { space_id: "${var.space}", permission: CAN_RUN }
        - name: serving-endpoint
          serving_endpoint: { name: "${var.model}", permission: CAN_QUERY }
        - name: postgres
          postgres: { branch: "${var.branch}", permission: CAN_CONNECT_AND_CREATE }

targets:
  default:
    variables: { warehouse: placeholder, space: your_genie_space_id, model: REPLACE_ME }
