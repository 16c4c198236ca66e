package store

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	"gorm.io/driver/postgres"
)

func openPostgres(_ context.Context, url string) (*Store, error) {
	config, err := pgx.ParseConfig(url)
	if err != nil {
		return nil, err
	}
	config.ConnectTimeout = cmp.Or(config.ConnectTimeout, 5*time.Second)
	// After a restart of the database, a dead connection must not fail a request.
	alwaysPing := stdlib.OptionShouldPing(func(context.Context, stdlib.ShouldPingParams) bool { return true })
	pool := stdlib.OpenDB(*config, alwaysPing)
	db, err := openGORM(postgres.New(postgres.Config{Conn: pool}), 8)
	if err != nil {
		return nil, errors.Join(err, pool.Close())
	}
	return &Store{writer: db, reader: db, postgres: true}, nil
}
