schema:
  - schema.graphqls
exec:
  package: generated
  filename: graph/generated/exec.go
model:
  package: generated
  filename: graph/generated/inputs.go
# There is no resolver section: the resolvers are written by topic, in graph/.

nullable_input_omittable: true
omit_complexity: true
omit_getters: true
omit_gqlgen_version_in_file_notice: true
omit_panic_handler: true # a stop must reach internal/runner
omit_root_models: true
skip_mod_tidy: true
skip_validation: true

directives:
  requires:
    skip_runtime: true # internal/runner checks it before execution
  # These make the request's scope, in graph/directives.go.
  asOf: { skip_runtime: true }
  inDraft: { skip_runtime: true }
  ifUnchangedSince: { skip_runtime: true }
  withChanges: { skip_runtime: true }

autobind:
  - github.com/ratebook/ratebook/models
  - github.com/ratebook/ratebook/engine

models:
  ID:
    model: github.com/99designs/gqlgen/graphql.ID
  Int:
    model: github.com/ratebook/ratebook/graph/scalar.Int
  Cents:
    model: github.com/ratebook/ratebook/graph/scalar.Cents
  Decimal:
    model: github.com/ratebook/ratebook/graph/scalar.Decimal
  TimeOfDay:
    model: github.com/ratebook/ratebook/graph/scalar.TimeOfDay
  DateTime:
    model:
      - github.com/ratebook/ratebook/graph/scalar.DateTime
      - github.com/ratebook/ratebook/graph/scalar.Time
      - github.com/ratebook/ratebook/graph/scalar.Instant
      - github.com/ratebook/ratebook/graph/scalar.LocalTime

  IDFilter:
    model: github.com/ratebook/ratebook/internal/filter.ID
  StringFilter:
    model: github.com/ratebook/ratebook/internal/filter.String
  DateTimeFilter:
    model: github.com/ratebook/ratebook/internal/filter.DateTime
  QuoteFilter:
    model: github.com/ratebook/ratebook/internal/filter.Quotes
  PeriodInput:
    model: github.com/ratebook/ratebook/engine.Period
  QuantityPriceInput:
    model: github.com/ratebook/ratebook/models.QuantityPrice
  RateInput:
    model: github.com/ratebook/ratebook/models.Rate
  SeasonPriceInput:
    model: github.com/ratebook/ratebook/models.SeasonPrice
  MeasureInput:
    model: github.com/ratebook/ratebook/models.Measure
  MeasurePriceInput:
    model: github.com/ratebook/ratebook/models.MeasurePrice
  TierInput:
    model: github.com/ratebook/ratebook/models.Tier
  TaxRateInput:
    model: github.com/ratebook/ratebook/models.TaxRate
  RegionalRatesInput:
    model: github.com/ratebook/ratebook/models.RegionalRates
  LineScopeInput:
    model: github.com/ratebook/ratebook/models.LineScope
  InstalmentTermInput:
    model: github.com/ratebook/ratebook/models.InstalmentTerm
  PriceRoundingInput:
    model: github.com/ratebook/ratebook/models.PriceRounding
  CurrencyInput:
    model: github.com/ratebook/ratebook/models.Currency
  AdjustPricesInput:
    model: github.com/ratebook/ratebook/internal/service.Adjustment
  CatalogRevision:
    model: github.com/ratebook/ratebook/internal/store.Revision
  Draft:
    model: github.com/ratebook/ratebook/internal/store.Draft
    fields:
      changes: { resolver: true }
      version: { fieldName: Stamp }
  QuoteEffect:
    model: github.com/ratebook/ratebook/internal/service.QuoteEffect
  DraftStatus:
    model: github.com/ratebook/ratebook/internal/store.DraftStatus
  ChangeAction:
    model: github.com/ratebook/ratebook/internal/change.Action
  FieldChange:
    model: github.com/ratebook/ratebook/internal/change.Value
  PriceChange:
    model: github.com/ratebook/ratebook/internal/catalogfile.Change
  ImportColumn:
    model: github.com/ratebook/ratebook/internal/catalogfile/pricelist.Reading
  PriceRow:
    model: github.com/ratebook/ratebook/internal/catalogfile/pricelist.GridRow
  PriceCell:
    model: github.com/ratebook/ratebook/internal/catalogfile/pricelist.Cell
  PriceGrid:
    fields:
      columns: { resolver: true }
      rows: { resolver: true }
    extraFields:
      Products:
        type: "[]*github.com/ratebook/ratebook/models.Product"

  Event:
    model: github.com/ratebook/ratebook/internal/store.Event
  Webhook:
    model: github.com/ratebook/ratebook/internal/store.Webhook
  WebhookInput:
    model: github.com/ratebook/ratebook/internal/service.WebhookInput
  WebhookDelivery:
    model: github.com/ratebook/ratebook/internal/store.Delivery
  WebhookDeliveryStatus:
    model: github.com/ratebook/ratebook/internal/store.DeliveryStatus

  # Both lists come from the database, and only if they are asked for.
  QuotePage:
    fields:
      nodes: { resolver: true }
      totalCount: { resolver: true }
      pageCount: { resolver: true }
    extraFields:
      Filter:
        type: github.com/ratebook/ratebook/internal/filter.Quotes
      Offset:
        type: int
      Size:
        type: int
  QuotePreview:
    fields:
      document: { resolver: true }
    extraFields:
      Quote:
        type: "*github.com/ratebook/ratebook/models.Quote"
  GivenQuote:
    fields:
      from: { type: "*time.Time" }
      till: { type: "*time.Time" }
      validUntil: { type: "*time.Time" }
  GivenQuoteLine:
    fields:
      from: { type: "*time.Time" }
      till: { type: "*time.Time" }
  GivenMeasureValue:
    model: github.com/ratebook/ratebook/models.MeasureValueInput
  GivenBundleChoice:
    model: github.com/ratebook/ratebook/models.BundleChoiceInput
  GivenPriceContext:
    fields:
      at: { type: "*time.Time" }
  Quote:
    fields:
      createdAt: { fieldName: Created }
      decidedAt: { fieldName: Decided }
      cancelledAt: { fieldName: Cancelled }
  WhatIfPrice:
    fields:
      from: { type: "*time.Time" }
      till: { type: "*time.Time" }
  ProductGroup:
    fields:
      rateStrategy: { fieldName: RateStrategyOrDefault }
      betweenRuns: { fieldName: BetweenRunsOrDefault }
      measures: { fieldName: MeasureList }
  Settings:
    fields:
      currencies: { fieldName: CurrencyList }
      instalments: { fieldName: InstalmentList }
  SettingsInput:
    fields:
      # Behind pointers, so that the struct can be compared with ==.
      currencies: { type: "*[]*github.com/ratebook/ratebook/models.Currency", omittable: false }
      instalments: { type: "*[]*github.com/ratebook/ratebook/models.InstalmentTerm", omittable: false }
  Coupon:
    fields:
      scope: { resolver: true }
  Fee:
    fields:
      scope: { resolver: true }
  Promotion:
    fields:
      scope: { resolver: true }
  PriceRuleset:
    fields:
      priceRules: { resolver: true }
  Option:
    fields:
      prices: { resolver: true }
      excludes: { resolver: true }
      requiresOneOf: { resolver: true }
