// Receiver takes Ratebook's webhooks: it checks each signature, skips repeats, and prints the events.
// It reads the webhook's secret from standard input, which keeps that out of the list of processes.
package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"sync"
	"time"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"
)

func main() {
	address := flag.String("addr", "127.0.0.1:9000", "the address to listen on")
	flag.Parse()
	listener, err := net.Listen("tcp", *address)
	if err != nil {
		log.Fatal(err)
	}
	log.Printf("listening on http://%s/", listener.Addr())

	var secret string
	if _, err := fmt.Scan(&secret); err != nil {
		log.Fatal("give the webhook's secret on standard input: ", err)
	}
	verifier, err := standardwebhooks.NewWebhook(secret)
	if err != nil {
		log.Fatal(err)
	}
	server := &http.Server{Handler: &receiver{verifier: verifier}, ReadTimeout: 15 * time.Second}
	log.Fatal(server.Serve(listener))
}

type receiver struct {
	verifier *standardwebhooks.Webhook
	seen     sync.Map // a real receiver saves the id in the transaction of what it does
}

func (rc *receiver) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	// The signature is of the bytes as they came, so it is checked before they are parsed.
	payload, err := io.ReadAll(http.MaxBytesReader(w, r.Body, 1<<20))
	if err != nil || rc.verifier.Verify(payload, r.Header) != nil {
		log.Print("refused a request: its signature is wrong or too old")
		http.Error(w, "the signature is wrong or too old", http.StatusUnauthorized)
		return
	}
	var event struct {
		Type string          `json:"type"`
		Data json.RawMessage `json:"data"`
	}
	if err := json.Unmarshal(payload, &event); err != nil {
		http.Error(w, "the payload is not JSON", http.StatusBadRequest)
		return
	}
	if _, isRepeat := rc.seen.LoadOrStore(r.Header.Get(standardwebhooks.HeaderWebhookID), true); !isRepeat {
		fmt.Printf("%s %s\n", event.Type, event.Data)
	}
	w.WriteHeader(http.StatusNoContent)
}
