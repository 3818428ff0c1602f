# Sample users, data and stand-ins for `npm run dev` and `npm test`. A deployed app does not read this file.
users:
  - { email: ana@example.com, name: Ana, groups: [sales, emea, pii_readers] }
  - { email: ben@example.com, name: Ben, groups: [sales, amer] }
  - { email: guest@example.com, name: Guest }

seed: [seed.sql]

# Notes and files outlast a restart, in .lakeauth/. `npm run dev -- --reset` clears them.
persist: true

genie:
  - id: orders
    questions:
      - match: top customers
        text: These customers have ordered the most.
        sql: SELECT customer, sum(total) AS total FROM main.starter.orders GROUP BY customer ORDER BY 2 DESC LIMIT 3

models:
  - name: chat
    family: gemini # Sends text as lists of parts, as some real models do.
    replies:
      - match: late order
        text: We are sorry that your order is late. We will write again as soon as it has shipped.
