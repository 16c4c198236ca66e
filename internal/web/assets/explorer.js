/* Generated from ui/. Third-party licences: /assets/licences.txt */
"use strict";(()=>{var LI=Object.create;var Cd=Object.defineProperty;var VI=Object.getOwnPropertyDescriptor;var QI=Object.getOwnPropertyNames;var NI=Object.getPrototypeOf,$I=Object.prototype.hasOwnProperty;var UI=(e,t)=>()=>{try{return t||e((t={exports:{}}).exports,t),t.exports}catch(r){throw t=0,r}};var qI=(e,t,r,n)=>{if(t&&typeof t=="object"||typeof t=="function")for(let a of QI(t))!$I.call(e,a)&&a!==r&&Cd(e,a,{get:()=>t[a],enumerable:!(n=VI(t,a))||n.enumerable});return e};var wd=(e,t,r)=>(r=e!=null?LI(NI(e)):{},qI(t||!e||!e.__esModule?Cd(r,"default",{value:e,enumerable:!0}):r,e));var Qp=UI((Lp,Vp)=>{((e,t)=>{typeof define=="function"&&define.amd?define([],t):typeof Vp=="object"&&typeof Lp<"u"?Vp.exports=t():e.Papa=t()})(Lp,function e(){var t=typeof self<"u"?self:typeof window<"u"?window:t!==void 0?t:{},r=!t.document&&!!t.postMessage,n=t.IS_PAPA_WORKER||!1,a={},s=0,i={};function u(h){return h.charCodeAt(0)===65279?h.slice(1):h}function l(h){this._handle=null,this._finished=!1,this._completed=!1,this._halted=!1,this._input=null,this._baseIndex=0,this._partialLine="",this._rowCount=0,this._start=0,this._nextChunk=null,this.isFirstChunk=!0,this._completeResults={data:[],errors:[],meta:{}},function(g){var v=I(g);v.chunkSize=parseInt(v.chunkSize),g.step||g.chunk||(v.chunkSize=null),this._handle=new f(v),(this._handle.streamer=this)._config=v}.call(this,h),this.parseChunk=function(g,v){var E=parseInt(this._config.skipFirstNLines)||0;if(this.isFirstChunk&&0<E){let L=this._config.newline;L||(R=this._config.quoteChar||'"',L=this._handle.guessLineEndings(g,R)),g=[...g.split(L).slice(E)].join(L)}this.isFirstChunk&&A(this._config.beforeFirstChunk)&&(R=this._config.beforeFirstChunk(g))!==void 0&&(g=R),this.isFirstChunk=!1,this._halted=!1;var E=this._partialLine+g,R=(this._partialLine="",this._handle.parse(E,this._baseIndex,!this._finished));if(!this._handle.paused()&&!this._handle.aborted()){if(g=R.meta.cursor,E=(this._finished||(this._partialLine=E.substring(g-this._baseIndex),this._baseIndex=g),R&&R.data&&(this._rowCount+=R.data.length),this._finished||this._config.preview&&this._rowCount>=this._config.preview),n)t.postMessage({results:R,workerId:i.WORKER_ID,finished:E});else if(A(this._config.chunk)&&!v){if(this._config.chunk(R,this._handle),this._handle.paused()||this._handle.aborted())return void(this._halted=!0);this._completeResults=R=void 0}return this._config.step||this._config.chunk||(this._completeResults.data=this._completeResults.data.concat(R.data),this._completeResults.errors=this._completeResults.errors.concat(R.errors),this._completeResults.meta=R.meta),this._completed||!E||!A(this._config.complete)||R&&R.meta.aborted||(this._config.complete(this._completeResults,this._input),this._completed=!0),E||R&&R.meta.paused||this._nextChunk(),R}this._halted=!0},this._sendError=function(g){A(this._config.error)?this._config.error(g):n&&this._config.error&&t.postMessage({workerId:i.WORKER_ID,error:g,finished:!1})}}function c(h){var g;(h=h||{}).chunkSize||(h.chunkSize=i.RemoteChunkSize),l.call(this,h),this._nextChunk=r?function(){this._readChunk(),this._chunkLoaded()}:function(){this._readChunk()},this.stream=function(v){this._input=v,this._nextChunk()},this._readChunk=function(){if(this._finished)this._chunkLoaded();else{if(g=new XMLHttpRequest,this._config.withCredentials&&(g.withCredentials=this._config.withCredentials),r||(g.onload=w(this._chunkLoaded,this),g.onerror=w(this._chunkError,this)),g.ontimeout=w(this._chunkTimeout,this),g.open(this._config.downloadRequestBody?"POST":"GET",this._input,!r),this._config.downloadTimeout&&!r&&(g.timeout=this._config.downloadTimeout),this._config.downloadRequestHeaders){var v,E=this._config.downloadRequestHeaders;for(v in E)g.setRequestHeader(v,E[v])}var R;this._config.chunkSize&&(R=this._start+this._config.chunkSize-1,g.setRequestHeader("Range","bytes="+this._start+"-"+R));try{g.send(this._config.downloadRequestBody)}catch(L){this._chunkError(L.message)}r&&g.status===0&&this._chunkError()}},this._chunkLoaded=function(){g.readyState===4&&(g.status<200||400<=g.status?this._chunkError():(this._start+=this._config.chunkSize||g.responseText.length,this._finished=!this._config.chunkSize||this._start>=(v=>(v=v.getResponseHeader("Content-Range"))!==null?parseInt(v.substring(v.lastIndexOf("/")+1)):-1)(g),this.parseChunk(g.responseText)))},this._chunkError=function(v){v=g.statusText||v,this._sendError(new Error(v))},this._chunkTimeout=function(){this._chunkError("Request timed out after "+this._config.downloadTimeout+"ms")}}function p(h){(h=h||{}).chunkSize||(h.chunkSize=i.LocalChunkSize),l.call(this,h);var g,v,E=typeof FileReader<"u";this.stream=function(R){this._input=R,v=R.slice||R.webkitSlice||R.mozSlice,E?((g=new FileReader).onload=w(this._chunkLoaded,this),g.onerror=w(this._chunkError,this)):g=new FileReaderSync,this._nextChunk()},this._nextChunk=function(){this._finished||this._config.preview&&!(this._rowCount<this._config.preview)||this._readChunk()},this._readChunk=function(){var R=this._input,L=(this._config.chunkSize&&(L=Math.min(this._start+this._config.chunkSize,this._input.size),R=v.call(R,this._start,L)),g.readAsText(R,this._config.encoding));E||this._chunkLoaded({target:{result:L}})},this._chunkLoaded=function(R){this._start+=this._config.chunkSize,this._finished=!this._config.chunkSize||this._start>=this._input.size,this.parseChunk(R.target.result)},this._chunkError=function(){this._sendError(g.error)}}function d(h){var g;l.call(this,h=h||{}),this.stream=function(v){return g=v,this._nextChunk()},this._nextChunk=function(){var v,E;if(!this._finished)return v=this._config.chunkSize,g=v?(E=g.substring(0,v),g.substring(v)):(E=g,""),this._finished=!g,this.parseChunk(E)}}function m(h){l.call(this,h=h||{});var g=[],v=!0,E=!1;this.pause=function(){l.prototype.pause.apply(this,arguments),this._input.pause()},this.resume=function(){l.prototype.resume.apply(this,arguments),this._input.resume()},this.stream=function(R){this._input=R,this._input.on("data",this._streamData),this._input.on("end",this._streamEnd),this._input.on("error",this._streamError)},this._checkIsFinished=function(){E&&g.length===1&&(this._finished=!0)},this._nextChunk=function(){this._checkIsFinished(),g.length?this.parseChunk(g.shift()):v=!0},this._streamData=w(function(R){try{g.push(typeof R=="string"?R:R.toString(this._config.encoding)),v&&(v=!1,this._checkIsFinished(),this.parseChunk(g.shift()))}catch(L){this._streamError(L)}},this),this._streamError=w(function(R){this._streamCleanUp(),this._sendError(R)},this),this._streamEnd=w(function(){this._streamCleanUp(),E=!0,this._streamData("")},this),this._streamCleanUp=w(function(){this._input.removeListener("data",this._streamData),this._input.removeListener("end",this._streamEnd),this._input.removeListener("error",this._streamError)},this)}function f(h){var g,v,E,R,L=Math.pow(2,53),K=-L,$=/^\s*-?(\d+\.?|\.\d+|\d+\.\d+)([eE][-+]?\d+)?\s*$/,V=/^((\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d\.\d+([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z)))$/,Q=this,X=0,z=0,U=!1,Y=!1,ie=[],oe={data:[],errors:[],meta:{}};function Me(he){return h.skipEmptyLines==="greedy"?he.join("").trim()==="":he.length===1&&he[0].length===0}function Ie(){if(oe&&E&&(Ce("Delimiter","UndetectableDelimiter","Unable to auto-detect delimiting character; defaulted to '"+i.DefaultDelimiter+"'"),E=!1),h.skipEmptyLines&&(oe.data=oe.data.filter(function(Te){return!Me(Te)})),Le()){let Te=function(Be){ie.push(Be)};var le=Te;if(oe)if(Array.isArray(oe.data[0])){for(var he=0;Le()&&he<oe.data.length;he++)oe.data[he].forEach(Te);oe.data.splice(0,1)}else oe.data.forEach(Te)}function te(Te,Be){for(var je=h.header?{}:[],xe=0;xe<Te.length;xe++){var fe=xe,ut=Te[xe],ut=((ve,Ge)=>(nt=>(h.dynamicTypingFunction&&h.dynamicTyping[nt]===void 0&&(h.dynamicTyping[nt]=h.dynamicTypingFunction(nt)),(h.dynamicTyping[nt]||h.dynamicTyping)===!0))(ve)?Ge==="true"||Ge==="TRUE"||Ge!=="false"&&Ge!=="FALSE"&&((nt=>{if($.test(nt)&&(nt=parseFloat(nt),K<nt&&nt<L))return 1})(Ge)?parseFloat(Ge):V.test(Ge)?new Date(Ge):Ge===""?null:Ge):Ge)(fe=h.header?xe>=ie.length?"__parsed_extra":ie[xe]:fe,ut=h.transform?h.transform(ut,fe):ut);fe==="__parsed_extra"?(je[fe]=je[fe]||[],je[fe].push(ut)):je[fe]=ut}return h.header&&(xe>ie.length?Ce("FieldMismatch","TooManyFields","Too many fields: expected "+ie.length+" fields but parsed "+xe,z+Be):xe<ie.length&&Ce("FieldMismatch","TooFewFields","Too few fields: expected "+ie.length+" fields but parsed "+xe,z+Be)),je}var me;oe&&(h.header||h.dynamicTyping||h.transform)&&(me=1,!oe.data.length||Array.isArray(oe.data[0])?(oe.data=oe.data.map(te),me=oe.data.length):oe.data=te(oe.data,0),h.header&&oe.meta&&(oe.meta.fields=ie),z+=me)}function Le(){return h.header&&ie.length===0}function Ce(he,te,me,le){he={type:he,code:te,message:me},le!==void 0&&(he.row=le),oe.errors.push(he)}A(h.step)&&(R=h.step,h.step=function(he){oe=he,Le()?Ie():(Ie(),oe.data.length!==0&&(X+=he.data.length,h.preview&&X>h.preview?v.abort():(oe.data=oe.data[0],R(oe,Q))))}),this.parse=function(he,te,me){var le=h.quoteChar||'"',le=(h.newline||(h.newline=this.guessLineEndings(he,le)),E=!1,h.delimiter?A(h.delimiter)&&(h.delimiter=h.delimiter(he),oe.meta.delimiter=h.delimiter):((le=((Te,Be,je,xe,fe)=>{var ut,ve,Ge,nt;fe=fe||[",","	","|",";",i.RECORD_SEP,i.UNIT_SEP];for(var Ht=0;Ht<fe.length;Ht++){for(var Kt,fr=fe[Ht],ze=0,Ut=0,yt=0,Ot=(Ge=void 0,new b({comments:xe,delimiter:fr,newline:Be,preview:10}).parse(Te)),Xt=0;Xt<Ot.data.length;Xt++)je&&Me(Ot.data[Xt])?yt++:(Kt=Ot.data[Xt].length,Ut+=Kt,Ge===void 0?Ge=Kt:0<Kt&&(ze+=Math.abs(Kt-Ge),Ge=Kt));0<Ot.data.length&&(Ut/=Ot.data.length-yt),1.99<Ut&&(ve===void 0||ze<ve||ze===ve&&nt<Ut)&&(ve=ze,ut=fr,nt=Ut)}return{successful:!!(h.delimiter=ut),bestDelimiter:ut}})(he,h.newline,h.skipEmptyLines,h.comments,h.delimitersToGuess)).successful?h.delimiter=le.bestDelimiter:(E=!0,h.delimiter=i.DefaultDelimiter),oe.meta.delimiter=h.delimiter),I(h));return le.header=Le(),h.preview&&h.header&&le.preview++,g=he,v=new b(le),oe=v.parse(g,te,me),Ie(),U?{meta:{paused:!0}}:oe||{meta:{paused:!1}}},this.paused=function(){return U},this.pause=function(){U=!0,v.abort(),g=A(h.chunk)?"":g.substring(v.getCharIndex())},this.resume=function(){Q.streamer._halted?(U=!1,Q.streamer.parseChunk(g,!0)):setTimeout(Q.resume,3)},this.aborted=function(){return Y},this.abort=function(){Y=!0,v.abort(),oe.meta.aborted=!0,A(h.complete)&&h.complete(oe),g=""},this.guessLineEndings=function(Te,le){Te=Te.substring(0,1048576);var le=new RegExp(y(le)+"([^]*?)"+y(le),"gm"),me=(Te=Te.replace(le,"")).split("\r"),le=Te.split(`
`),Te=1<le.length&&le[0].length<me[0].length;if(me.length===1||Te)return`
`;for(var Be=0,je=0;je<me.length;je++)me[je][0]===`
`&&Be++;return Be>=me.length/2?`\r
`:"\r"}}function y(h){return h.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}function b(h){var g=(h=h||{}).delimiter,v=h.newline,E=h.comments,R=h.step,L=h.preview,K=h.fastMode,$=null,V=!1,Q=h.quoteChar==null?'"':h.quoteChar,X=Q;if(h.escapeChar!==void 0&&(X=h.escapeChar),(typeof g!="string"||g===""||-1<i.BAD_DELIMITERS.indexOf(g))&&(g=","),E===g)throw new Error("Comment character same as delimiter");E===!0?E="#":(typeof E!="string"||-1<i.BAD_DELIMITERS.indexOf(E))&&(E=!1),v!==`
`&&v!=="\r"&&v!==`\r
`&&(v=`
`);var z=0,U=!1;this.parse=function(Y,ie,oe){if(typeof Y!="string")throw new Error("Input must be a string");var Me=Y.length,Ie=g.length,Le=v.length,Ce=E.length,he=A(R),te=[],me=[],le=[],Te=z=0;if(!Y)return ze();if(K||K!==!1&&Y.indexOf(Q)===-1){for(var Be=Y.split(v),je=0;je<Be.length;je++){if(le=Be[je],z+=le.length,je!==Be.length-1)z+=v.length;else if(oe)return ze();if(!E||le.substring(0,Ce)!==E){if(he){if(te=[],nt(le.split(g)),Ut(),U)return ze()}else nt(le.split(g));if(L&&L<=je)return te=te.slice(0,L),ze(!0)}}return ze()}for(var xe=Y.indexOf(g,z),fe=Y.indexOf(v,z),ut=new RegExp(y(X)+y(Q),"g"),ve=Y.indexOf(Q,z);;)if(Y[z]===Q)for(ve=z,z++;;){if((ve=Y.indexOf(Q,ve+1))===-1)return oe||me.push({type:"Quotes",code:"MissingQuotes",message:"Quoted field unterminated",row:te.length,index:z}),Kt();if(ve===Me-1)return Kt(Y.substring(z,ve).replace(ut,Q));if(Q===X&&Y[ve+1]===X)ve++;else if(Q===X||ve===0||Y[ve-1]!==X){xe!==-1&&xe<ve+1&&(xe=Y.indexOf(g,ve+1));var Ge=Ht((fe=fe!==-1&&fe<ve+1?Y.indexOf(v,ve+1):fe)===-1?xe:Math.min(xe,fe));if(Y.substr(ve+1+Ge,Ie)===g){le.push(Y.substring(z,ve).replace(ut,Q)),Y[z=ve+1+Ge+Ie]!==Q&&(ve=Y.indexOf(Q,z)),xe!==-1&&xe<z&&(xe=Y.indexOf(g,z)),fe!==-1&&fe<z&&(fe=Y.indexOf(v,z));break}if(Ge=Ht(fe),Y.substring(ve+1+Ge,ve+1+Ge+Le)===v){if(le.push(Y.substring(z,ve).replace(ut,Q)),fr(ve+1+Ge+Le),xe!==-1&&xe<z&&(xe=Y.indexOf(g,z)),ve=Y.indexOf(Q,z),he&&(Ut(),U))return ze();if(L&&te.length>=L)return ze(!0);break}me.push({type:"Quotes",code:"InvalidQuotes",message:"Trailing quote on quoted field is malformed",row:te.length,index:z}),ve++}}else if(E&&le.length===0&&Y.substring(z,z+Ce)===E){if(fe===-1)return ze();z=fe+Le,fe=Y.indexOf(v,z),xe!==-1&&xe<z&&(xe=Y.indexOf(g,z))}else if(xe!==-1&&(xe<fe||fe===-1))le.push(Y.substring(z,xe)),z=xe+Ie,xe=Y.indexOf(g,z);else{if(fe===-1)break;if(le.push(Y.substring(z,fe)),fr(fe+Le),he&&(Ut(),U))return ze();if(L&&te.length>=L)return ze(!0)}return Kt();function nt(yt){te.push(yt),Te=z}function Ht(yt){var Ot=0;return Ot=yt!==-1&&(yt=Y.substring(ve+1,yt))&&yt.trimStart()===""?yt.length:Ot}function Kt(yt){return oe||(yt===void 0&&(yt=Y.substring(z)),le.push(yt),z=Me,nt(le),he&&Ut()),ze()}function fr(yt){z=yt,nt(le),le=[],fe=Y.indexOf(v,z)}function ze(yt){if(h.header&&!ie&&te.length&&!V){var Ot=te[0],Xt=Object.create(null),Vr=new Set(Ot);let wo=!1;for(let yr=0;yr<Ot.length;yr++){let jt=u(Ot[yr]);if(Xt[jt=A(h.transformHeader)?h.transformHeader(jt,yr):jt]){let wr,cr=Xt[jt];for(;wr=jt+"_"+cr,cr++,Vr.has(wr););Vr.add(wr),Ot[yr]=wr,Xt[jt]=cr,wo=!0,($=$===null?{}:$)[wr]=jt}else Xt[jt]=1,Ot[yr]=jt;Vr.add(jt)}wo&&console.warn("Duplicate headers found and renamed."),V=!0}return{data:te,errors:me,meta:{delimiter:g,linebreak:v,aborted:U,truncated:!!yt,cursor:Te+(ie||0),renamedHeaders:$}}}function Ut(){R(ze()),te=[],me=[]}},this.abort=function(){U=!0},this.getCharIndex=function(){return z}}function x(h){var g=h.data,v=a[g.workerId],E=!1;if(g.error)v.userError(g.error,g.file);else if(g.results&&g.results.data){var R={abort:function(){E=!0,C(g.workerId,{data:[],errors:[],meta:{aborted:!0}})},pause:D,resume:D};if(A(v.userStep)){for(var L=0;L<g.results.data.length&&(v.userStep({data:g.results.data[L],errors:g.results.errors,meta:g.results.meta},R),!E);L++);delete g.results}else A(v.userChunk)&&(v.userChunk(g.results,R,g.file),delete g.results)}g.finished&&!E&&C(g.workerId,g.results)}function C(h,g){var v=a[h];A(v.userComplete)&&v.userComplete(g),v.terminate(),delete a[h]}function D(){throw new Error("Not implemented.")}function I(h){if(typeof h!="object"||h===null)return h;var g,v=Array.isArray(h)?[]:{};for(g in h)v[g]=I(h[g]);return v}function w(h,g){return function(){h.apply(g,arguments)}}function A(h){return typeof h=="function"}return i.parse=function(h,g){var v=(g=g||{}).dynamicTyping||!1;if(A(v)&&(g.dynamicTypingFunction=v,v={}),g.dynamicTyping=v,g.transform=!!A(g.transform)&&g.transform,g.downloadTimeout!==void 0){var v=parseInt(g.downloadTimeout);if(isNaN(v))throw new Error("Config downloadTimeout value ("+g.downloadTimeout+") not parsable by parseInt(val).");g.downloadTimeout=v}if(!g.worker||!i.WORKERS_SUPPORTED)return v=null,i.NODE_STREAM_INPUT,typeof h=="string"?(h=u(h),v=new(g.download?c:d)(g)):h.readable===!0&&A(h.read)&&A(h.on)?v=new m(g):(t.File&&h instanceof File||h instanceof Object)&&(v=new p(g)),v.stream(h);(v=(()=>{var E;return!!i.WORKERS_SUPPORTED&&(E=(()=>{var R=t.URL||t.webkitURL||null,L=e.toString();return i.BLOB_URL||(i.BLOB_URL=R.createObjectURL(new Blob(["var global = (function() { if (typeof self !== 'undefined') { return self; } if (typeof window !== 'undefined') { return window; } if (typeof global !== 'undefined') { return global; } return {}; })(); global.IS_PAPA_WORKER=true; ","(",L,")();"],{type:"text/javascript"})))})(),(E=new t.Worker(E)).onmessage=x,E.id=s++,a[E.id]=E)})()).userStep=g.step,v.userChunk=g.chunk,v.userComplete=g.complete,v.userError=g.error,g.step=A(g.step),g.chunk=A(g.chunk),g.complete=A(g.complete),g.error=A(g.error),delete g.worker,v.postMessage({input:h,config:g,workerId:v.id})},i.unparse=function(h,g){var v=!1,E=!0,R=",",L=`\r
`,K='"',$=K+K,V=!1,Q=null,X=!1,z=((()=>{if(typeof g=="object"){if(typeof g.delimiter!="string"||i.BAD_DELIMITERS.filter(function(ie){return g.delimiter.indexOf(ie)!==-1}).length||(R=g.delimiter),typeof g.quotes!="boolean"&&typeof g.quotes!="function"&&!Array.isArray(g.quotes)||(v=g.quotes),typeof g.skipEmptyLines!="boolean"&&typeof g.skipEmptyLines!="string"||(V=g.skipEmptyLines),typeof g.newline=="string"&&(L=g.newline),typeof g.quoteChar=="string"&&(K=g.quoteChar,$=K+K),typeof g.header=="boolean"&&(E=g.header),Array.isArray(g.columns)){if(g.columns.length===0)throw new Error("Option columns is empty");Q=g.columns}g.escapeChar!==void 0&&($=g.escapeChar+K),g.escapeFormulae instanceof RegExp?X=g.escapeFormulae:typeof g.escapeFormulae=="boolean"&&g.escapeFormulae&&(X=/^[=+\-@\t\r].*$/)}})(),new RegExp(y(K),"g"));if(typeof h=="string"&&(h=JSON.parse(h)),Array.isArray(h)){if(!h.length)return U(Q,h,V);if(Array.isArray(h[0]))return U(null,h,V);if(typeof h[0]=="object")return U(Q||Object.keys(h[0]),h,V)}else if(typeof h=="object")return typeof h.data=="string"&&(h.data=JSON.parse(h.data)),Array.isArray(h.data)&&(h.fields||(h.fields=h.meta&&h.meta.fields||Q),h.fields||(h.fields=Array.isArray(h.data[0])?h.fields:typeof h.data[0]=="object"?Object.keys(h.data[0]):[]),Array.isArray(h.data[0])||typeof h.data[0]=="object"||(h.data=[h.data])),U(h.fields||[],h.data||[],V);throw new Error("Unable to serialize unrecognized input");function U(ie,oe,Me){var Ie="",Le=(typeof ie=="string"&&(ie=JSON.parse(ie)),typeof oe=="string"&&(oe=JSON.parse(oe)),Array.isArray(ie)&&0<ie.length),Ce=!Array.isArray(oe[0]);if(Le&&E){for(var he=0;he<ie.length;he++)0<he&&(Ie+=R),Ie+=Y(ie[he],he);0<oe.length&&(Ie+=L)}for(var te=0;te<oe.length;te++){var me=(Le?ie:oe[te]).length,le=!1,Te=Le?Object.keys(oe[te]).length===0:oe[te].length===0;if(Me&&!Le&&(le=Me==="greedy"?oe[te].join("").trim()==="":oe[te].length===1&&(oe[te][0]==null||oe[te][0].length===0)),Me==="greedy"&&Le){for(var Be=[],je=0;je<me;je++){var xe=Ce?ie[je]:je;Be.push(oe[te][xe])}le=Be.join("").trim()===""}if(!le){for(var fe=0;fe<me;fe++){0<fe&&!Te&&(Ie+=R);var ut=Le&&Ce?ie[fe]:fe;Ie+=Y(oe[te][ut],fe)}te<oe.length-1&&(!Me||0<me&&!Te)&&(Ie+=L)}}return Ie}function Y(ie,oe){var Me,Ie,Le;return ie==null?"":ie.constructor===Date?isNaN(ie.getTime())?"":ie.toISOString():(Le=!1,Me=ie.toString(),X&&typeof ie!="number"&&typeof ie!="bigint"&&typeof ie!="boolean"&&X.test(Me)&&(ie=Me="'"+Me,Le=!0),Ie=Me.replace(z,$),(Le=Le||v===!0||typeof v=="function"&&v(ie,oe)||Array.isArray(v)&&v[oe]||((Ce,he)=>{for(var te=0;te<he.length;te++)if(-1<Ce.indexOf(he[te]))return!0;return!1})(Ie,i.BAD_DELIMITERS)||-1<Ie.indexOf(R)||-1<Me.indexOf(K)||Ie.charAt(0)===" "||Ie.charAt(Ie.length-1)===" ")?K+Ie+K:Ie)}},i.RECORD_SEP="",i.UNIT_SEP="",i.BYTE_ORDER_MARK="\uFEFF",i.BAD_DELIMITERS=["\r",`
`,'"',i.BYTE_ORDER_MARK],i.WORKERS_SUPPORTED=!r&&!!t.Worker,i.NODE_STREAM_INPUT=1,i.LocalChunkSize=10485760,i.RemoteChunkSize=5242880,i.DefaultDelimiter=",",i.Parser=b,i.ParserHandle=f,i.NetworkStreamer=c,i.FileStreamer=p,i.StringStreamer=d,i.ReadableStreamStreamer=m,n&&(t.onmessage=function(h){h=h.data,i.WORKER_ID===void 0&&h&&(i.WORKER_ID=h.workerId),typeof h.input=="string"?t.postMessage({workerId:i.WORKER_ID,results:i.parse(h.input,h.config),finished:!0}):(t.File&&h.input instanceof File||h.input instanceof Object)&&(h=i.parse(h.input,h.config))&&t.postMessage({workerId:i.WORKER_ID,results:h,finished:!0})}),(c.prototype=Object.create(l.prototype)).constructor=c,(p.prototype=Object.create(l.prototype)).constructor=p,(d.prototype=Object.create(d.prototype)).constructor=d,(m.prototype=Object.create(l.prototype)).constructor=m,i})});var wa,Pe,Dd,BI,_n,xd,Ad,Td,ll,ws,Ia,_d,ml,cl,pl,Ed,xs={},vs=[],GI=/acit|ex(?:s|g|n|p|$)|rph|grid|ows|mnc|ntw|ine[ch]|zoo|^ord|itera/i,xa=Array.isArray;function zr(e,t){for(var r in t)e[r]=t[r];return e}function fl(e){e&&e.parentNode&&e.parentNode.removeChild(e)}function Nr(e,t,r){var n,a,s,i={};for(s in t)s=="key"?n=t[s]:s=="ref"?a=t[s]:i[s]=t[s];if(arguments.length>2&&(i.children=arguments.length>3?wa.call(arguments,2):r),typeof e=="function"&&e.defaultProps!=null)for(s in e.defaultProps)i[s]===void 0&&(i[s]=e.defaultProps[s]);return Ca(e,i,n,a,null)}function Ca(e,t,r,n,a){var s={type:e,props:t,key:r,ref:n,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:a??++Dd,__i:-1,__u:0};return a==null&&Pe.vnode!=null&&Pe.vnode(s),s}function yl(){return{current:null}}function O(e){return e.children}function Er(e,t){this.props=e,this.context=t}function ro(e,t){if(t==null)return e.__?ro(e.__,e.__i+1):null;for(var r;t<e.__k.length;t++)if((r=e.__k[t])!=null&&r.__e!=null)return r.__e;return typeof e.type=="function"?ro(e):null}function WI(e){if(e.__P&&e.__d){var t=e.__v,r=t.__e,n=[],a=[],s=zr({},t);s.__v=t.__v+1,Pe.vnode&&Pe.vnode(s),gl(e.__P,s,t,e.__n,e.__P.namespaceURI,32&t.__u?[r]:null,n,r??ro(t),!!(32&t.__u),a),s.__v=t.__v,s.__.__k[s.__i]=s,Fd(n,s,a),t.__e=t.__=null,s.__e!=r&&Rd(s)}}function Rd(e){if((e=e.__)!=null&&e.__c!=null)return e.__e=e.__c.base=null,e.__k.some(function(t){if(t!=null&&t.__e!=null)return e.__e=e.__c.base=t.__e}),Rd(e)}function dl(e){(!e.__d&&(e.__d=!0)&&_n.push(e)&&!Ps.__r++||xd!=Pe.debounceRendering)&&((xd=Pe.debounceRendering)||Ad)(Ps)}function Ps(){try{for(var e,t=1;_n.length;)_n.length>t&&_n.sort(Td),e=_n.shift(),t=_n.length,WI(e)}finally{_n.length=Ps.__r=0}}function Md(e,t,r,n,a,s,i,u,l,c,p){var d,m,f,y,b,x,C=n&&n.__k||vs,D=t.length;for(l=HI(r,t,C,l,D),d=0;d<D;d++)(f=r.__k[d])!=null&&(m=f.__i!=-1&&C[f.__i]||xs,f.__i=d,x=gl(e,f,m,a,s,i,u,l,c,p),y=f.__e,f.ref&&m.ref!=f.ref&&(m.ref&&hl(m.ref,null,f),p.push(f.ref,f.__c||y,f)),b==null&&y!=null&&(b=y),4&f.__u?(l=kd(f,l,e),m.__e&&(m.__e=null)):typeof f.type=="function"&&x!==void 0?l=x:y&&(l=y.nextSibling),f.__u&=-7);return r.__e=b,l}function HI(e,t,r,n,a){var s,i,u,l,c,p=r.length,d=p,m=0;for(e.__k=new Array(a),s=0;s<a;s++)(i=t[s])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i=="string"||typeof i=="number"||typeof i=="bigint"||i.constructor==String?i=e.__k[s]=Ca(null,i,null,null,null):xa(i)?i=e.__k[s]=Ca(O,{children:i},null,null,null):i.constructor===void 0&&i.__b>0?i=e.__k[s]=Ca(i.type,i.props,i.key,i.ref?i.ref:null,i.__v):e.__k[s]=i,l=s+m,i.__=e,i.__b=e.__b+1,u=null,(c=i.__i=KI(i,r,l,d))!=-1&&(d--,(u=r[c])&&(u.__u|=2)),u==null||u.__v==null?(c==-1&&(a>p?m--:a<p&&m++),typeof i.type!="function"&&(i.__u|=4)):c!=l&&(c==l-1?m--:c==l+1?m++:(c>l?m--:m++,i.__u|=4))):e.__k[s]=null;if(d)for(s=0;s<p;s++)(u=r[s])!=null&&(2&u.__u)==0&&(u.__e==n&&(n=ro(u)),Vd(u,u));return n}function kd(e,t,r){var n,a;if(typeof e.type=="function"){for(n=e.__k,a=0;n&&a<n.length;a++)n[a]&&(n[a].__=e,t=kd(n[a],t,r));return t}e.__e!=t&&(t&&e.type&&!t.parentNode&&(t=ro(e)),t=r.insertBefore(e.__e,t||null));do t=t&&t.nextSibling;while(t!=null&&t.nodeType==8);return t}function Yr(e,t){return t=t||[],e==null||typeof e=="boolean"||(xa(e)?e.some(function(r){Yr(r,t)}):t.push(e)),t}function KI(e,t,r,n){var a,s,i,u=e.key,l=e.type,c=t[r],p=c!=null&&(2&c.__u)==0;if(c===null&&u==null||p&&u==c.key&&l==c.type)return r;if(n>(p?1:0)){for(a=r-1,s=r+1;a>=0||s<t.length;)if((c=t[i=a>=0?a--:s++])!=null&&(2&c.__u)==0&&u==c.key&&l==c.type)return i}return-1}function vd(e,t,r){t[0]=="-"?e.setProperty(t,r??""):e[t]=r==null?"":typeof r!="number"||GI.test(t)?r:r+"px"}function Cs(e,t,r,n,a){var s,i;e:if(t=="style")if(typeof r=="string")e.style.cssText=r;else{if(typeof n=="string"&&(e.style.cssText=n=""),n)for(t in n)r&&t in r||vd(e.style,t,"");if(r)for(t in r)n&&r[t]==n[t]||vd(e.style,t,r[t])}else if(t[0]=="o"&&t[1]=="n")s=t!=(t=t.replace(_d,"$1")),i=t.toLowerCase(),t=i in e||t=="onFocusOut"||t=="onFocusIn"?i.slice(2):t.slice(2),e.l||(e.l={}),e.l[t+s]=r,r?n?r[Ia]=n[Ia]:(r[Ia]=ml,e.addEventListener(t,s?pl:cl,s)):e.removeEventListener(t,s?pl:cl,s);else{if(a=="http://www.w3.org/2000/svg")t=t.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(t!="width"&&t!="height"&&t!="href"&&t!="list"&&t!="form"&&t!="tabIndex"&&t!="download"&&t!="rowSpan"&&t!="colSpan"&&t!="role"&&t!="popover"&&t in e)try{e[t]=r??"";break e}catch{}typeof r=="function"||(r==null||r===!1&&t[4]!="-"?e.removeAttribute(t):e.setAttribute(t,t=="popover"&&r==1?"":r))}}function Pd(e){return function(t){if(this.l){var r=this.l[t.type+e];if(t[ws]==null)t[ws]=ml++;else if(t[ws]<r[Ia])return;return r(Pe.event?Pe.event(t):t)}}}function gl(e,t,r,n,a,s,i,u,l,c){var p,d,m,f,y,b,x,C,D,I,w,A,h,g,v,E,R=t.type;if(t.constructor!==void 0)return null;128&r.__u&&(l=!!(32&r.__u),s=[u=t.__e=r.__e]),(p=Pe.__b)&&p(t);e:if(typeof R=="function"){d=i.length;try{if(D=t.props,I=R.prototype&&R.prototype.render,w=(p=R.contextType)&&n[p.__c],A=p?w?w.props.value:p.__:n,r.__c?C=(m=t.__c=r.__c).__=m.__E:(I?t.__c=m=new R(D,A):(t.__c=m=new Er(D,A),m.constructor=R,m.render=zI),w&&w.sub(m),m.state||(m.state={}),m.__n=n,f=m.__d=!0,m.__h=[],m._sb=[]),I&&m.__s==null&&(m.__s=m.state),I&&R.getDerivedStateFromProps!=null&&(m.__s==m.state&&(m.__s=zr({},m.__s)),zr(m.__s,R.getDerivedStateFromProps(D,m.__s))),y=m.props,b=m.state,m.__v=t,f)I&&R.getDerivedStateFromProps==null&&m.componentWillMount!=null&&m.componentWillMount(),I&&m.componentDidMount!=null&&m.__h.push(m.componentDidMount);else{if(I&&R.getDerivedStateFromProps==null&&D!==y&&m.componentWillReceiveProps!=null&&m.componentWillReceiveProps(D,A),t.__v==r.__v||!m.__e&&m.shouldComponentUpdate!=null&&m.shouldComponentUpdate(D,m.__s,A)===!1){t.__v!=r.__v&&(m.props=D,m.state=m.__s,m.__d=!1),t.__e=r.__e,t.__k=r.__k,t.__k.some(function(L){L&&(L.__=t)}),vs.push.apply(m.__h,m._sb),m._sb=[],m.__h.length&&i.push(m),u=ro(r);break e}m.componentWillUpdate!=null&&m.componentWillUpdate(D,m.__s,A),I&&m.componentDidUpdate!=null&&m.__h.push(function(){m.componentDidUpdate(y,b,x)})}if(m.context=A,m.props=D,m.__P=e,m.__e=!1,h=Pe.__r,g=0,I)m.state=m.__s,m.__d=!1,h&&h(t),p=m.render(m.props,m.state,m.context),vs.push.apply(m.__h,m._sb),m._sb=[];else do m.__d=!1,h&&h(t),p=m.render(m.props,m.state,m.context),m.state=m.__s;while(m.__d&&++g<25);m.state=m.__s,m.getChildContext!=null&&(n=zr(zr({},n),m.getChildContext())),I&&!f&&m.getSnapshotBeforeUpdate!=null&&(x=m.getSnapshotBeforeUpdate(y,b)),v=p!=null&&p.type===O&&p.key==null?Ld(p.props.children):p,u=Md(e,xa(v)?v:[v],t,r,n,a,s,i,u,l,c),m.base=t.__e,t.__u&=-161,m.__h.length&&i.push(m),C&&(m.__E=m.__=null)}catch(L){if(i.length=d,t.__v=null,l||s!=null){if(L.then){for(t.__u|=l?160:128;u&&u.nodeType==8&&u.nextSibling;)u=u.nextSibling;s!=null&&(s[s.indexOf(u)]=null),t.__e=u}else if(s!=null)for(E=s.length;E--;)fl(s[E])}else t.__e=r.__e;t.__k==null&&(t.__k=r.__k||[]),L.then||Od(t),Pe.__e(L,t,r)}}else s==null&&t.__v==r.__v?(t.__k=r.__k,t.__e=r.__e):u=t.__e=jI(r.__e,t,r,n,a,s,i,l,c);return(p=Pe.diffed)&&p(t),128&t.__u?void 0:u}function Od(e){e&&(e.__c&&(e.__c.__e=!0),e.__k&&e.__k.some(Od))}function Fd(e,t,r){for(var n=0;n<r.length;n++)hl(r[n],r[++n],r[++n]);Pe.__c&&Pe.__c(t,e),e.some(function(a){try{e=a.__h,a.__h=[],e.some(function(s){s.call(a)})}catch(s){Pe.__e(s,a.__v)}})}function Ld(e){return typeof e!="object"||e==null||e.__b>0?e:xa(e)?e.map(Ld):e.constructor!==void 0?null:zr({},e)}function jI(e,t,r,n,a,s,i,u,l){var c,p,d,m,f,y,b,x=r.props||xs,C=t.props,D=t.type;if(D=="svg"?a="http://www.w3.org/2000/svg":D=="math"?a="http://www.w3.org/1998/Math/MathML":a||(a="http://www.w3.org/1999/xhtml"),s!=null){for(c=0;c<s.length;c++)if((f=s[c])&&"setAttribute"in f==!!D&&(D?f.localName==D:f.nodeType==3)){e=f,s[c]=null;break}}if(e==null){if(D==null)return document.createTextNode(C);e=document.createElementNS(a,D,C.is&&C),u&&(Pe.__m&&Pe.__m(t,s),u=!1),s=null}if(D==null)x===C||u&&e.data==C||(e.data=C);else{if(s=D=="textarea"&&C.defaultValue!=null?null:s&&wa.call(e.childNodes),!u&&s!=null)for(x={},c=0;c<e.attributes.length;c++)x[(f=e.attributes[c]).name]=f.value;for(c in x)f=x[c],c=="dangerouslySetInnerHTML"?d=f:c=="children"||c in C||c=="value"&&"defaultValue"in C||c=="checked"&&"defaultChecked"in C||Cs(e,c,null,f,a);for(c in C)f=C[c],c=="children"?m=f:c=="dangerouslySetInnerHTML"?p=f:c=="value"?y=f:c=="checked"?b=f:u&&typeof f!="function"||x[c]===f||Cs(e,c,f,x[c],a);if(p)u||d&&(p.__html==d.__html||p.__html==e.innerHTML)||(e.innerHTML=p.__html),t.__k=[];else if(d&&(e.innerHTML=""),Md(t.type=="template"?e.content:e,xa(m)?m:[m],t,r,n,D=="foreignObject"?"http://www.w3.org/1999/xhtml":a,s,i,s?s[0]:r.__k&&ro(r,0),u,l),s!=null)for(c=s.length;c--;)fl(s[c]);u&&D!="textarea"||(c="value",D=="progress"&&y==null?e.removeAttribute("value"):y!=null&&(y!==e[c]||D=="progress"&&!y||D=="option"&&y!=x[c])&&Cs(e,c,y,x[c],a),c="checked",b!=null&&b!=e[c]&&Cs(e,c,b,x[c],a))}return e}function hl(e,t,r){try{if(typeof e=="function"){var n=typeof e.__u=="function";n&&e.__u(),n&&t==null||(e.__u=e(t))}else e.current=t}catch(a){Pe.__e(a,r)}}function Vd(e,t,r){var n,a;if(Pe.unmount&&Pe.unmount(e),(n=e.ref)&&(n.current&&n.current!=e.__e||hl(n,null,t)),(n=e.__c)!=null){if(n.componentWillUnmount)try{n.componentWillUnmount()}catch(s){Pe.__e(s,t)}n.base=n.__P=n.__n=null}if(n=e.__k)for(a=0;a<n.length;a++)n[a]&&Vd(n[a],t,r||typeof e.type!="function");r||fl(e.__e),e.__c=e.__=e.__e=void 0}function zI(e,t,r){return this.constructor(e,r)}function En(e,t,r){var n,a,s,i;t==document&&(t=document.documentElement),Pe.__&&Pe.__(e,t),a=(n=typeof r=="function")?null:r&&r.__k||t.__k,s=[],i=[],gl(t,e=(!n&&r||t).__k=Nr(O,null,[e]),a||xs,xs,t.namespaceURI,!n&&r?[r]:a?null:t.firstChild?wa.call(t.childNodes):null,s,!n&&r?r:a?a.__e:t.firstChild,n,i),Fd(s,e,i),e.props.children=null}function bl(e,t){En(e,t,bl)}function Qd(e,t,r){var n,a,s,i,u=zr({},e.props);for(s in e.type&&e.type.defaultProps&&(i=e.type.defaultProps),t)s=="key"?n=t[s]:s=="ref"?a=t[s]:u[s]=t[s]===void 0&&i!=null?i[s]:t[s];return arguments.length>2&&(u.children=arguments.length>3?wa.call(arguments,2):r),Ca(e.type,u,n||e.key,a||e.ref,null)}function Ye(e){function t(r){var n,a;return this.getChildContext||(n=new Set,(a={})[t.__c]=this,this.getChildContext=function(){return a},this.componentWillUnmount=function(){n=null},this.shouldComponentUpdate=function(s){this.props.value!=s.value&&n.forEach(function(i){i.__e=!0,dl(i)})},this.sub=function(s){n.add(s);var i=s.componentWillUnmount;s.componentWillUnmount=function(){n&&n.delete(s),i&&i.call(s)}}),r.children}return t.__c="__cC"+Ed++,t.__=e,t.Provider=t.__l=(t.Consumer=function(r,n){return r.children(n)}).contextType=t,t}wa=vs.slice,Pe={__e:function(e,t,r,n){for(var a,s,i;t=t.__;)if((a=t.__c)&&!a.__)try{if((s=a.constructor)&&s.getDerivedStateFromError!=null&&(a.setState(s.getDerivedStateFromError(e)),i=a.__d),a.componentDidCatch!=null&&(a.componentDidCatch(e,n||{}),i=a.__d),i)return a.__E=a}catch(u){e=u}throw e}},Dd=0,BI=function(e){return e!=null&&e.constructor===void 0},Er.prototype.setState=function(e,t){var r;r=this.__s!=null&&this.__s!=this.state?this.__s:this.__s=zr({},this.state),typeof e=="function"&&(e=e(zr({},r),this.props)),e&&zr(r,e),e!=null&&this.__v&&(t&&this._sb.push(t),dl(this))},Er.prototype.forceUpdate=function(e){this.__v&&(this.__e=!0,e&&this.__h.push(e),dl(this))},Er.prototype.render=O,_n=[],Ad=typeof Promise=="function"?Promise.prototype.then.bind(Promise.resolve()):setTimeout,Td=function(e,t){return e.__v.__b-t.__v.__b},Ps.__r=0,ll=Math.random().toString(8),ws="__d"+ll,Ia="__a"+ll,_d=/(PointerCapture)$|Capture$/i,ml=0,cl=Pd(!1),pl=Pd(!0),Ed=0;var Rn,lt,Sl,Nd,Ao=0,Kd=[],St=Pe,$d=St.__b,Ud=St.__r,qd=St.diffed,Bd=St.__c,Gd=St.unmount,Wd=St.__;function To(e,t){St.__h&&St.__h(lt,e,Ao||t),Ao=0;var r=lt.__H||(lt.__H={__:[],__h:[]});return e>=r.__.length&&r.__.push({}),r.__[e]}function F(e){return Ao=1,As(jd,e)}function As(e,t,r){var n=To(Rn++,2);if(n.t=e,!n.__c&&(n.__=[r?r(t):jd(void 0,t),function(u){var l=n.__N?n.__N[0]:n.__[0],c=n.t(l,u);l!==c&&(n.__N=[c,n.__[1]],n.__c.setState({}))}],n.__c=lt,!lt.__f)){var a=function(u,l,c){if(!n.__c.__H)return!0;var p=!1,d=n.__c.props!==u;if(n.__c.__H.__.some(function(f){if(f.__N){p=!0;var y=f.__[0];f.__=f.__N,f.__N=void 0,y!==f.__[0]&&(d=!0)}}),s){var m=s.call(this,u,l,c);return p?m||d:m}return!p||d};lt.__f=!0;var s=lt.shouldComponentUpdate,i=lt.componentWillUpdate;lt.componentWillUpdate=function(u,l,c){if(this.__e){var p=s;s=void 0,a(u,l,c),s=p}i&&i.call(this,u,l,c)},lt.shouldComponentUpdate=a}return n.__N||n.__}function ct(e,t){var r=To(Rn++,3);!St.__s&&wl(r.__H,t)&&(r.__=e,r.u=t,lt.__H.__h.push(r))}function ue(e,t){var r=To(Rn++,4);!St.__s&&wl(r.__H,t)&&(r.__=e,r.u=t,lt.__h.push(r))}function Z(e){return Ao=5,at(function(){return{current:e}},[])}function va(e,t,r){Ao=6,ue(function(){if(typeof e=="function"){var n=e(t());return function(){e(null),n&&typeof n=="function"&&n()}}if(e)return e.current=t(),function(){return e.current=null}},r==null?r:r.concat(e))}function at(e,t){var r=To(Rn++,7);return wl(r.__H,t)&&(r.__=e(),r.__H=t,r.__h=e),r.__}function cn(e,t){return Ao=8,at(function(){return e},t)}function Ve(e){var t=lt.context[e.__c],r=To(Rn++,9);return r.c=e,t?(r.__==null&&(r.__=!0,t.sub(lt)),t.props.value):e.__}function Cl(e,t){St.useDebugValue&&St.useDebugValue(t?t(e):e)}function xr(){var e=To(Rn++,11);if(!e.__){for(var t=lt.__v;t!==null&&!t.__m&&t.__!==null;)t=t.__;var r=t.__m||(t.__m=[0,0]);e.__="P"+r[0]+"-"+r[1]++}return e.__}function YI(){for(var e;e=Kd.shift();){var t=e.__H;if(e.__P&&t)try{t.__h.some(Ds),t.__h.some(Il),t.__h=[]}catch(r){t.__h=[],St.__e(r,e.__v)}}}St.__b=function(e){lt=null,$d&&$d(e)},St.__=function(e,t){e&&t.__k&&t.__k.__m&&(e.__m=t.__k.__m),Wd&&Wd(e,t)},St.__r=function(e){Ud&&Ud(e),Rn=0;var t=(lt=e.__c).__H;t&&(Sl===lt?(t.__h=[],lt.__h=[],t.__.some(function(r){r.__N&&(r.__=r.__N),r.u=r.__N=void 0})):(t.__h.some(Ds),t.__h.some(Il),t.__h=[],Rn=0)),Sl=lt},St.diffed=function(e){qd&&qd(e);var t=e.__c;t&&t.__H&&(t.__H.__h.length&&(Kd.push(t)!==1&&Nd===St.requestAnimationFrame||((Nd=St.requestAnimationFrame)||JI)(YI)),t.__H.__.some(function(r){r.u&&(r.__H=r.u,r.u=void 0)})),Sl=lt=null},St.__c=function(e,t){t.some(function(r){try{r.__h.some(Ds),r.__h=r.__h.filter(function(n){return!n.__||Il(n)})}catch(n){t.some(function(a){a.__h&&(a.__h=[])}),t=[],St.__e(n,r.__v)}}),Bd&&Bd(e,t)},St.unmount=function(e){Gd&&Gd(e);var t,r=e.__c;r&&r.__H&&(r.__H.__.some(function(n){try{Ds(n)}catch(a){t=a}}),r.__H=void 0,t&&St.__e(t,r.__v))};var Hd=typeof requestAnimationFrame=="function";function JI(e){var t,r=function(){clearTimeout(n),Hd&&cancelAnimationFrame(t),setTimeout(e)},n=setTimeout(r,35);Hd&&(t=requestAnimationFrame(r))}function Ds(e){var t=lt,r=e.__c;typeof r=="function"&&(e.__c=void 0,r()),lt=t}function Il(e){var t=lt;e.__c=e.__(),lt=t}function wl(e,t){return!e||e.length!==t.length||t.some(function(r,n){return r!==e[n]})}function jd(e,t){return typeof t=="function"?t(e):t}var XI=0;function o(e,t,r,n,a,s){t||(t={});var i,u,l=t;if("ref"in l)for(u in l={},t)u=="ref"?i=t[u]:l[u]=t[u];var c={type:e,props:l,key:r,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:--XI,__i:-1,__u:0,__source:a,__self:s};if(typeof e=="function"&&(i=e.defaultProps))for(u in i)l[u]===void 0&&(l[u]=i[u]);return Pe.vnode&&Pe.vnode(c),c}var xl=Ye(void 0),Pa=e=>{let t=Ve(xl);if(e)return e;if(!t)throw new Error("No QueryClient set, use QueryClientProvider to set one");return t},vl=({client:e,children:t})=>(ct(()=>(e.mount(),()=>{e.unmount()}),[e]),o(xl.Provider,{value:e,children:t}));var ZI={setTimeout:(e,t)=>setTimeout(e,t),clearTimeout:e=>clearTimeout(e),setInterval:(e,t)=>setInterval(e,t),clearInterval:e=>clearInterval(e)},eC=class{#e=ZI;#t=!1;setTimeoutProvider(e){this.#e=e}setTimeout(e,t){return this.#e.setTimeout(e,t)}clearTimeout(e){this.#e.clearTimeout(e)}setInterval(e,t){return this.#e.setInterval(e,t)}clearInterval(e){this.#e.clearInterval(e)}},Jr=new eC;function zd(e){setTimeout(e,0)}var Dl=typeof window>"u"||"Deno"in globalThis;function Et(){}function Xd(e,t){return typeof e=="function"?e(t):e}function Ts(e){return typeof e=="number"&&e>=0&&e!==1/0}function _s(e,t){return Math.max(e+(t||0)-Date.now(),0)}function st(e,t){return typeof e=="function"?e(t):e}function Es(e,t){let{type:r="all",exact:n,fetchStatus:a,predicate:s,queryKey:i,stale:u}=e;if(i){if(n){if(t.queryHash!==Da(i,t.options))return!1}else if(!Mn(t.queryKey,i))return!1}if(r!=="all"){let l=t.isActive();if(r==="active"&&!l||r==="inactive"&&l)return!1}return!(typeof u=="boolean"&&t.isStale()!==u||a&&a!==t.state.fetchStatus||s&&!s(t))}function Rs(e,t){let{exact:r,status:n,predicate:a,mutationKey:s}=e;if(s){if(!t.options.mutationKey)return!1;if(r){if(no(t.options.mutationKey)!==no(s))return!1}else if(!Mn(t.options.mutationKey,s))return!1}return!(n&&t.state.status!==n||a&&!a(t))}function Da(e,t){return(t?.queryKeyHashFn||no)(e)}function no(e){return JSON.stringify(e,(t,r)=>Pl(r)?Object.keys(r).sort().reduce((n,a)=>(n[a]=r[a],n),{}):r)}function Mn(e,t){if(e===t)return!0;if(typeof e!=typeof t)return!1;if(e&&t&&typeof e=="object"&&typeof t=="object"){if(Array.isArray(e)&&Array.isArray(t)){if(t.length>e.length)return!1;for(let n=0;n<t.length;n++)if(!Mn(e[n],t[n]))return!1;return!0}let r=Object.keys(t);for(let n of r)if(!Mn(e[n],t[n]))return!1;return!0}return!1}var Zd=Object.prototype.hasOwnProperty;function Al(e,t,r=0){if(e===t)return e;if(r>500)return t;let n=Yd(e)&&Yd(t);if(!n&&!(Pl(e)&&Pl(t)))return t;let a=(n?e:Object.keys(e)).length,s=n?t:Object.keys(t),i=s.length,u=n?new Array(i):{},l=0;for(let c=0;c<i;c++){let p=n?c:s[c],d=e[p],m=t[p];if(d===m){u[p]=d,(n?c<a:Zd.call(e,p))&&l++;continue}if(d===null||m===null||typeof d!="object"||typeof m!="object"){u[p]=m;continue}let f=Al(d,m,r+1);u[p]=f,f===d&&l++}return a===i&&l===a?e:u}function Ms(e,t){if(!t||Object.keys(e).length!==Object.keys(t).length)return!1;for(let r of Object.keys(e))if(!Zd.call(t,r)||e[r]!==t[r])return!1;return!0}function Yd(e){return Array.isArray(e)&&e.length===Object.keys(e).length}function Pl(e){if(!Jd(e))return!1;let t=Object.getPrototypeOf(e),r=t?.constructor;if(r===void 0)return!0;if(typeof r!="function")return!1;let n=r.prototype;return!(!Jd(n)||!n.hasOwnProperty("isPrototypeOf")||t!==Object.prototype)}function Jd(e){return Object.prototype.toString.call(e)==="[object Object]"}function em(e){return new Promise(t=>{Jr.setTimeout(t,e)})}function Aa(e,t,r){return typeof r.structuralSharing=="function"?r.structuralSharing(e,t):r.structuralSharing!==!1?Al(e,t):t}function Tl(e){return e}function tm(e,t,r=0){let n=[...e,t];return r&&n.length>r?n.slice(-r):n}function rm(e,t,r=0){let n=[t,...e];return r&&n.length>r?n.slice(0,r):n}var _o=Symbol();function ks(e,t){return!e.queryFn&&t?.initialPromise?()=>t.initialPromise:!e.queryFn||e.queryFn===_o?()=>Promise.reject(new Error(`Missing queryFn: '${e.queryHash}'`)):e.queryFn}function Os(e,t){return typeof e=="function"?e(...t):!!e}var Ta=Symbol();function nm(e,t,r,n){let a=!1,s;return Object.defineProperties(e,{[Ta]:{value:n},signal:{enumerable:!0,get:()=>(s??=t(),a||(a=!0,s.aborted?r():s.addEventListener("abort",r,{once:!0})),s)}}),e}var tC=()=>Dl,Eo=()=>tC();var Xr=class{constructor(){this.listeners=new Set,this.subscribe=this.subscribe.bind(this)}subscribe(e){return this.listeners.add(e),this.onSubscribe(),()=>{this.listeners.delete(e),this.onUnsubscribe()}}hasListeners(){return this.listeners.size>0}onSubscribe(){}onUnsubscribe(){}};var rC=class extends Xr{#e;#t;#r;constructor(){super(),this.#r=e=>{if(typeof window<"u"&&window.addEventListener){let t=()=>e();return window.addEventListener("visibilitychange",t,!1),()=>{window.removeEventListener("visibilitychange",t)}}}}onSubscribe(){this.#t||this.setEventListener(this.#r)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#r=e,this.#t?.(),this.#t=e(t=>{typeof t=="boolean"?this.setFocused(t):this.onFocus()})}setFocused(e){this.#e!==e&&(this.#e=e,this.onFocus())}onFocus(){let e=this.isFocused();this.listeners.forEach(t=>{t(e)})}isFocused(){return typeof this.#e=="boolean"?this.#e:globalThis.document?.visibilityState!=="hidden"}},pn=new rC;var om=zd;function nC(){let e=[],t=0,r=u=>{u()},n=u=>{u()},a=om,s=u=>{t?e.push(u):a(()=>{r(u)})},i=()=>{let u=e;e=[],u.length&&a(()=>{n(()=>{u.forEach(l=>{r(l)})})})};return{batch:u=>{let l;t++;try{l=u()}finally{t--,t||i()}return l},batchCalls:u=>(...l)=>{s(()=>{u(...l)})},schedule:s,setNotifyFunction:u=>{r=u},setBatchNotifyFunction:u=>{n=u},setScheduler:u=>{a=u}}}var pt=nC();var oC=class extends Xr{#e=!0;#t;#r;constructor(){super(),this.#r=e=>{if(typeof window<"u"&&window.addEventListener){let t=()=>e(!0),r=()=>e(!1);return window.addEventListener("online",t,!1),window.addEventListener("offline",r,!1),()=>{window.removeEventListener("online",t),window.removeEventListener("offline",r)}}}}onSubscribe(){this.#t||this.setEventListener(this.#r)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#r=e,this.#t?.(),this.#t=e(this.setOnline.bind(this))}setOnline(e){this.#e!==e&&(this.#e=e,this.listeners.forEach(t=>{t(e)}))}isOnline(){return this.#e}},Ro=new oC;function aC(e){return Math.min(1e3*2**e,3e4)}function _l(e){return(e??"online")==="online"?Ro.isOnline():!0}var Fs=class extends Error{constructor(e){super("CancelledError"),this.revert=e?.revert,this.silent=e?.silent}};function Ls(e){let t=!1,r=0,n,a="pending",s,i,u=new Promise((D,I)=>{s=D,i=I});u.catch(Et);let l=()=>a!=="pending",c=D=>{if(!l()){let I=new Fs(D);b(I),e.onCancel?.(I)}},p=()=>{t=!0},d=()=>{t=!1},m=()=>pn.isFocused()&&(e.networkMode==="always"||Ro.isOnline())&&e.canRun(),f=()=>_l(e.networkMode)&&e.canRun(),y=D=>{l()||(n?.(),a="resolved",s(D))},b=D=>{l()||(n?.(),a="rejected",i(D))},x=D=>new Promise(I=>{n=w=>{(l()||D())&&I(w)},e.onPause?.()}).then(()=>{n=void 0,l()||e.onContinue?.()}),C=()=>{if(l())return;let D,I=r===0?e.initialPromise:void 0;try{D=I??e.fn()}catch(w){D=Promise.reject(w)}Promise.resolve(D).then(y).catch(w=>{if(l())return;let A=e.retry??(Eo()?0:3),h=e.retryDelay??aC,g=typeof h=="function"?h(r,w):h,v=A===!0||typeof A=="number"&&r<A||typeof A=="function"&&A(r,w);if(t||!v){b(w);return}r++,e.onFail?.(r,w),em(g).then(()=>l()||m()?void 0:x(m)).then(()=>{t?b(w):C()})})};return{promise:u,status:()=>a,cancel:c,continue:()=>(n?.(),u),cancelRetry:p,continueRetry:d,canStart:f,start:()=>(f()?C():x(f).then(C),u)}}var Vs=class{#e;destroy(){this.clearGcTimeout()}scheduleGc(){this.clearGcTimeout(),Ts(this.gcTime)&&(this.#e=Jr.setTimeout(()=>{this.optionalRemove()},this.gcTime))}updateGcTime(e){this.gcTime=Math.max(this.gcTime||0,e??(Eo()?1/0:3e5))}clearGcTimeout(){this.#e!==void 0&&(Jr.clearTimeout(this.#e),this.#e=void 0)}};function sm(e){return{onFetch:(t,r)=>{let n=t.options,a=t.fetchOptions?.meta?.fetchMore?.direction,s=t.state.data?.pages||[],i=t.state.data?.pageParams||[],u={pages:[],pageParams:[]},l=0,c=async()=>{let p=!1,d=t,m=b=>{nm(b,()=>t.signal,()=>p=!0,d[Ta])},f=ks(t.options,t.fetchOptions),y=async(b,x,C)=>{if(p)return Promise.reject(t.signal.reason);if(x==null&&b.pages.length)return Promise.resolve(b);let I=(()=>{let g={client:t.client,queryKey:t.queryKey,pageParam:x,direction:C?"backward":"forward",meta:t.options.meta};return m(g),g})(),w=await f(I),{maxPages:A}=t.options,h=C?rm:tm;return{pages:h(b.pages,w,A),pageParams:h(b.pageParams,x,A)}};if(a&&s.length){let b=a==="backward",x=b?sC:am,C={pages:s,pageParams:i};u=await y(C,x(n,C),b)}else{let b=e??s.length;do{let x=l===0?i[0]===void 0?n.initialPageParam:i[0]:am(n,u);if(l>0&&x==null)break;u=await y(u,x),l++}while(l<b)}return u};t.options.persister?t.fetchFn=()=>t.options.persister?.(c,{client:t.client,queryKey:t.queryKey,meta:t.options.meta,signal:t.signal},r):t.fetchFn=c}}}function am(e,{pages:t,pageParams:r}){let n=t.length-1;return t.length>0?e.getNextPageParam(t[n],t,r[n],r):void 0}function sC(e,{pages:t,pageParams:r}){return t.length>0?e.getPreviousPageParam?.(t[0],t,r[0],r):void 0}var lm=class extends Vs{#e;#t;#r;#n;#a;#o;#s;#u;#l;constructor(e){super(),this.#l=!1,this.#u=e.defaultOptions,this.setOptions(e.options),this.observers=[],this.#a=e.client,this.#n=this.#a.getQueryCache(),this.queryKey=e.queryKey,this.queryHash=e.queryHash,this.#t=um(this.options),this.state=e.state??this.#t,this.scheduleGc()}get meta(){return this.options.meta}get queryType(){return this.#e}get promise(){return this.#o?.promise}setOptions(e){if(this.options={...this.#u,...e},e?._type&&(this.#e=e._type),this.updateGcTime(this.options.gcTime),this.state&&this.state.data===void 0){let t=um(this.options);t.data!==void 0&&(this.setState(im(t.data,t.dataUpdatedAt)),this.#t=t)}}optionalRemove(){!this.observers.length&&this.state.fetchStatus==="idle"&&this.#n.remove(this)}setData(e,t){let r=Aa(this.state.data,e,this.options);return this.#i({data:r,type:"success",dataUpdatedAt:t?.updatedAt,manual:t?.manual}),r}setState(e){this.#i({type:"setState",state:e})}cancel(e){let t=this.#o?.promise;return this.#o?.cancel(e),t?t.then(Et).catch(Et):Promise.resolve()}destroy(){super.destroy(),this.cancel({silent:!0})}get resetState(){return this.#t}reset(){this.destroy(),this.setState(this.resetState)}isActive(){return this.observers.some(e=>st(e.options.enabled,this)!==!1)}isDisabled(){return this.getObserversCount()>0?!this.isActive():this.options.queryFn===_o||!this.isFetched()}isFetched(){return this.state.dataUpdateCount+this.state.errorUpdateCount>0}isStatic(){return this.state.data===void 0?!1:this.getObserversCount()>0?this.observers.some(e=>st(e.options.staleTime,this)==="static"):!1}isStale(){return this.getObserversCount()>0?this.observers.some(e=>e.getCurrentResult().isStale):this.state.data===void 0||this.state.isInvalidated}isStaleByTime(e=0){return this.state.data===void 0?!0:e==="static"?!1:this.state.isInvalidated?!0:!_s(this.state.dataUpdatedAt,e)}onFocus(){this.observers.find(e=>e.shouldFetchOnWindowFocus())?.refetch({cancelRefetch:!1}),this.#o?.continue()}onOnline(){this.observers.find(e=>e.shouldFetchOnReconnect())?.refetch({cancelRefetch:!1}),this.#o?.continue()}addObserver(e){this.observers.includes(e)||(this.observers.push(e),this.clearGcTimeout(),this.#n.notify({type:"observerAdded",query:this,observer:e}))}removeObserver(e){let t=this.observers.indexOf(e);t!==-1&&(this.observers.splice(t,1),this.observers.length||(this.#o&&(this.#l||this.state.fetchStatus==="paused"&&this.state.status==="pending"?this.#o.cancel({revert:!0}):this.#o.cancelRetry()),this.scheduleGc()),this.#n.notify({type:"observerRemoved",query:this,observer:e}))}getObserversCount(){return this.observers.length}invalidate(){this.state.isInvalidated||this.#i({type:"invalidate"})}async fetch(e,t){if(this.state.fetchStatus!=="idle"&&this.#o?.status()!=="rejected"){if(this.state.data!==void 0&&t?.cancelRefetch)this.cancel({silent:!0});else if(this.#o&&this.#s)return this.#o.continueRetry(),this.#s}if(e&&this.setOptions(e),!this.options.queryFn){let c=this.observers.find(p=>p.options.queryFn);c&&this.setOptions(c.options)}let r=new AbortController,n=c=>{Object.defineProperties(c,{[Ta]:{value:r.signal,enumerable:!0},signal:{enumerable:!0,get:()=>(this.#l=!0,r.signal)}})},a=()=>{let c=ks(this.options,t),d=(()=>{let m={client:this.#a,queryKey:this.queryKey,meta:this.meta};return n(m),m})();return this.#l=!1,this.options.persister?this.options.persister(c,d,this):c(d)},i=(()=>{let c={fetchOptions:t,options:this.options,queryKey:this.queryKey,client:this.#a,state:this.state,fetchFn:a};return n(c),c})();(this.#e==="infinite"?sm(this.options.pages):this.options.behavior)?.onFetch(i,this),this.#r=this.state,(this.state.fetchStatus==="idle"||this.state.fetchMeta!==i.fetchOptions?.meta)&&this.#i({type:"fetch",meta:i.fetchOptions?.meta});let u=this.#o=Ls({initialPromise:t?.initialPromise,fn:i.fetchFn,onCancel:c=>{c instanceof Fs&&c.revert&&this.setState({...this.#r,fetchStatus:"idle"}),r.abort()},onFail:(c,p)=>{this.#i({type:"failed",failureCount:c,error:p})},onPause:()=>{this.#i({type:"pause"})},onContinue:()=>{this.#i({type:"continue"})},retry:i.options.retry,retryDelay:i.options.retryDelay,networkMode:i.options.networkMode,canRun:()=>!0}),l=(async()=>{try{let c=await u.promise;if(c===void 0)throw new Error(`${this.queryHash} data is undefined`);return this.setData(c),this.#n.config.onSuccess?.(c,this),this.#n.config.onSettled?.(c,this.state.error,this),c}catch(c){if(c instanceof Fs){if(c.silent){if(this.#o!==u&&this.#s)return this.#s;throw c}else if(c.revert){if(this.state.data===void 0)throw c;return this.state.data}}throw this.#i({type:"error",error:c}),this.#n.config.onError?.(c,this),this.#n.config.onSettled?.(this.state.data,c,this),c}finally{this.#o===u&&(this.#o=void 0,this.#s=void 0),this.scheduleGc()}})();return this.#s=l,u.start(),l}#i(e){let t=r=>{switch(e.type){case"failed":return{...r,fetchFailureCount:e.failureCount,fetchFailureReason:e.error};case"pause":return{...r,fetchStatus:"paused"};case"continue":return{...r,fetchStatus:"fetching"};case"fetch":return{...r,...El(r.data,this.options),fetchMeta:e.meta??null};case"success":let n={...r,...im(e.data,e.dataUpdatedAt),dataUpdateCount:r.dataUpdateCount+1,...!e.manual&&{fetchStatus:"idle",fetchFailureCount:0,fetchFailureReason:null}};return this.#r=e.manual?n:void 0,n;case"error":let a=e.error;return{...r,error:a,errorUpdateCount:r.errorUpdateCount+1,errorUpdatedAt:Date.now(),fetchFailureCount:r.fetchFailureCount+1,fetchFailureReason:a,fetchStatus:"idle",status:"error",isInvalidated:!0};case"invalidate":return{...r,isInvalidated:!0};case"setState":return{...r,...e.state}}};this.state=t(this.state),pt.batch(()=>{this.observers.slice().forEach(r=>{r.onQueryUpdate()}),this.#n.notify({query:this,type:"updated",action:e})})}};function El(e,t){return{fetchFailureCount:0,fetchFailureReason:null,fetchStatus:_l(t.networkMode)?"fetching":"paused",...e===void 0&&{error:null,status:"pending"}}}function im(e,t){return{data:e,dataUpdatedAt:t??Date.now(),error:null,isInvalidated:!1,status:"success"}}function um(e){let t=typeof e.initialData=="function"?e.initialData():e.initialData,r=t!==void 0,n=r?typeof e.initialDataUpdatedAt=="function"?e.initialDataUpdatedAt():e.initialDataUpdatedAt:0;return{data:t,dataUpdateCount:0,dataUpdatedAt:r?n??Date.now():0,error:null,errorUpdateCount:0,errorUpdatedAt:0,fetchFailureCount:0,fetchFailureReason:null,fetchMeta:null,isInvalidated:!1,status:r?"success":"pending",fetchStatus:"idle"}}var Ml=class extends Xr{#e;#t=void 0;#r=void 0;#n=void 0;#a;#o;#s;#u;#l;#i;#p;#d;#c;#f=new Set;constructor(e,t){super(),this.options=t,this.#e=e,this.#s=null,this.bindMethods(),this.setOptions(t)}bindMethods(){this.refetch=this.refetch.bind(this)}onSubscribe(){this.listeners.size===1&&(this.#t.addObserver(this),cm(this.#t,this.options)?this.#m():this.updateResult(),this.#S())}onUnsubscribe(){this.hasListeners()||this.destroy()}shouldFetchOnReconnect(){return Rl(this.#t,this.options,this.options.refetchOnReconnect)}shouldFetchOnWindowFocus(){return Rl(this.#t,this.options,this.options.refetchOnWindowFocus)}destroy(){this.listeners=new Set,this.#I(),this.#C(),this.#t.removeObserver(this)}setOptions(e){let t=this.options,r=this.#t;if(this.options=this.#e.defaultQueryOptions(e),this.options.enabled!==void 0&&typeof this.options.enabled!="boolean"&&typeof this.options.enabled!="function"&&typeof st(this.options.enabled,this.#t)!="boolean")throw new Error("Expected enabled to be a boolean or a callback that returns a boolean");this.#w(),this.#t.setOptions(this.options),t._defaulted&&!Ms(this.options,t)&&this.#e.getQueryCache().notify({type:"observerOptionsUpdated",query:this.#t,observer:this});let n=this.hasListeners();n&&pm(this.#t,r,this.options,t)&&this.#m(),this.updateResult(),n&&(this.#t!==r||st(this.options.enabled,this.#t)!==st(t.enabled,this.#t)||st(this.options.staleTime,this.#t)!==st(t.staleTime,this.#t))&&this.#g();let a=this.#h();n&&(this.#t!==r||st(this.options.enabled,this.#t)!==st(t.enabled,this.#t)||a!==this.#c)&&this.#b(a)}getOptimisticResult(e){let t=this.#e.getQueryCache().build(this.#e,e),r=this.createResult(t,e);return Ms(this.getCurrentResult(),r)||(this.#n=r,this.#o=this.options,this.#a=this.#t.state),r}getCurrentResult(){return this.#n}trackResult(e,t){return new Proxy(e,{get:(r,n)=>(this.trackProp(n),t?.(n),Reflect.get(r,n))})}trackProp(e){this.#f.add(e)}getCurrentQuery(){return this.#t}refetch({...e}={}){return this.fetch({...e})}fetchOptimistic(e){let t=this.#e.defaultQueryOptions(e),r=this.#e.getQueryCache().build(this.#e,t),n=()=>{},a,s=new Promise(i=>{a=i,n=this.#e.getQueryCache().subscribe(u=>{u.type==="updated"&&u.query.queryHash===r.queryHash&&r.state.data!==void 0&&(n(),i(this.createResult(r,t)))})});return Promise.race([r.fetch(t).then(()=>{let i=this.createResult(r,t);return a?.(i),i}).finally(()=>{n()}),s])}fetch(e){return this.#m({...e,cancelRefetch:e.cancelRefetch??!0}).then(()=>(this.updateResult(),this.#n))}#m(e){this.#w();let t=this.#t.fetch(this.options,e);return e?.throwOnError||(t=t.catch(Et)),t}#y(e){return!Eo()&&st(this.options.enabled,this.#t)!==!1&&Ts(e)}#g(){this.#I();let e=st(this.options.staleTime,this.#t);if(this.#n.isStale||!this.#y(e))return;let t=_s(this.#n.dataUpdatedAt,e)+1;this.#p=Jr.setTimeout(()=>{this.#n.isStale||this.updateResult()},t)}#h(){return st(this.options.refetchInterval,this.#t)??!1}#b(e){this.#C(),this.#c=e,!(this.#c===0||!this.#y(this.#c))&&(this.#d=Jr.setInterval(()=>{(this.options.refetchIntervalInBackground||pn.isFocused())&&this.#m()},this.#c))}#S(){this.#g(),this.#b(this.#h())}#I(){this.#p!==void 0&&(Jr.clearTimeout(this.#p),this.#p=void 0)}#C(){this.#d!==void 0&&(Jr.clearInterval(this.#d),this.#d=void 0)}createResult(e,t){let r=this.#t,n=this.options,a=this.#n,s=this.#a,i=this.#o,u=e!==r?e.state:this.#r,{state:l}=e,c={...l},p=!1,d;if(t._optimisticResults){let A=this.hasListeners(),h=!A&&cm(e,t),g=A&&pm(e,r,t,n);(h||g)&&(c={...c,...El(l.data,e.options)}),t._optimisticResults==="isRestoring"&&(c.fetchStatus="idle")}let{error:m,errorUpdatedAt:f,status:y}=c;d=c.data;let b=!1;if(t.placeholderData!==void 0&&d===void 0&&y==="pending"){let A;a?.isPlaceholderData&&t.placeholderData===i?.placeholderData?(A=a.data,b=!0):A=typeof t.placeholderData=="function"?t.placeholderData(this.#i?.state.data,this.#i):t.placeholderData,A!==void 0&&(y="success",d=Aa(a?.data,A,t),p=!0)}if(t.select&&d!==void 0&&!b)if(a&&d===s?.data&&t.select===this.#u)d=this.#l;else try{this.#u=t.select,d=t.select(d),d=Aa(a?.data,d,t),this.#l=d,this.#s=null}catch(A){this.#s=A}else d===void 0&&(this.#s=null);this.#s&&(m=this.#s,d=this.#l,f=a?.error===m?a.errorUpdatedAt:Date.now(),y="error",p=!1);let x=c.fetchStatus==="fetching",C=y==="pending",D=y==="error",I=C&&x,w=d!==void 0;return{status:y,fetchStatus:c.fetchStatus,isPending:C,isSuccess:y==="success",isError:D,isInitialLoading:I,isLoading:I,data:d,dataUpdatedAt:c.dataUpdatedAt,error:m,errorUpdatedAt:f,failureCount:c.fetchFailureCount,failureReason:c.fetchFailureReason,errorUpdateCount:c.errorUpdateCount,isFetched:e.isFetched(),isFetchedAfterMount:c.dataUpdateCount>u.dataUpdateCount||c.errorUpdateCount>u.errorUpdateCount,isFetching:x,isRefetching:x&&!C,isLoadingError:D&&!w,isPaused:c.fetchStatus==="paused",isPlaceholderData:p,isRefetchError:D&&w,isStale:kl(e,t),refetch:this.refetch,isEnabled:st(t.enabled,e)!==!1}}updateResult(){let e=this.#n,t=this.createResult(this.#t,this.options);if(this.#a=this.#t.state,this.#o=this.options,this.#a.data!==void 0&&(this.#i=this.#t),Ms(t,e))return;this.#n=t;let n=(()=>{if(!e)return!0;let{notifyOnChangeProps:a}=this.options,s=typeof a=="function"?a():a;if(s==="all"||!s&&!this.#f.size||this.options.throwOnError&&this.#n.error!==e.error)return!0;for(let i of s??this.#f)if(this.#n[i]!==e[i])return!0;return!1})();pt.batch(()=>{n&&this.listeners.forEach(a=>{a(this.#n)}),this.#e.getQueryCache().notify({query:this.#t,type:"observerResultsUpdated"})})}#w(){let e=this.#e.getQueryCache().build(this.#e,this.options);if(e===this.#t)return;let t=this.#t;this.#t=e,this.#r=e.state,this.hasListeners()&&(t?.removeObserver(this),e.addObserver(this))}onQueryUpdate(){this.updateResult(),this.hasListeners()&&this.#S()}};function iC(e,t){return st(t.enabled,e)!==!1&&e.state.data===void 0&&!(e.state.status==="error"&&st(t.retryOnMount,e)===!1)}function cm(e,t){return iC(e,t)||e.state.data!==void 0&&Rl(e,t,t.refetchOnMount)}function Rl(e,t,r){if(st(t.enabled,e)!==!1&&st(t.staleTime,e)!=="static"){let n=st(r,e);return n==="always"||n!==!1&&kl(e,t)}return!1}function pm(e,t,r,n){return(e!==t||st(n.enabled,e)===!1)&&(!r.suspense||e.state.status!=="error")&&kl(e,r)}function kl(e,t){return st(t.enabled,e)!==!1&&e.isStaleByTime(st(t.staleTime,e))}var dm=class extends Vs{#e;#t;#r;#n;constructor(e){super(),this.#e=e.client,this.mutationId=e.mutationId,this.#r=e.mutationCache,this.#t=[],this.state=e.state||uC(),this.setOptions(e.options),this.scheduleGc()}setOptions(e){this.options=e,this.updateGcTime(this.options.gcTime)}get meta(){return this.options.meta}addObserver(e){this.#t.includes(e)||(this.#t.push(e),this.clearGcTimeout(),this.#r.notify({type:"observerAdded",mutation:this,observer:e}))}removeObserver(e){this.#t=this.#t.filter(t=>t!==e),this.scheduleGc(),this.#r.notify({type:"observerRemoved",mutation:this,observer:e})}optionalRemove(){this.#t.length||(this.state.status==="pending"?this.scheduleGc():this.#r.remove(this))}continue(){return this.#n?.continue()??(this.state.status==="pending"?this.execute(this.state.variables):Promise.resolve())}async execute(e){let t=()=>{this.#a({type:"continue"})},r={client:this.#e,meta:this.options.meta,mutationKey:this.options.mutationKey},n=this.#n=Ls({fn:()=>this.options.mutationFn?this.options.mutationFn(e,r):Promise.reject(new Error("No mutationFn found")),onFail:(i,u)=>{this.#a({type:"failed",failureCount:i,error:u})},onPause:()=>{this.#a({type:"pause"})},onContinue:t,retry:this.options.retry??0,retryDelay:this.options.retryDelay,networkMode:this.options.networkMode,canRun:()=>this.#r.canRun(this)}),a=this.state.status==="pending",s=!n.canStart();try{if(a)t();else{this.#a({type:"pending",variables:e,isPaused:s}),this.#r.config.onMutate&&await this.#r.config.onMutate(e,this,r);let u=await this.options.onMutate?.(e,r);u!==this.state.context&&this.#a({type:"pending",context:u,variables:e,isPaused:s})}this.state.isPaused&&n.canStart()&&t();let i=await n.start();return await this.#r.config.onSuccess?.(i,e,this.state.context,this,r),await this.options.onSuccess?.(i,e,this.state.context,r),await this.#r.config.onSettled?.(i,null,this.state.variables,this.state.context,this,r),await this.options.onSettled?.(i,null,e,this.state.context,r),this.#a({type:"success",data:i}),i}catch(i){try{await this.#r.config.onError?.(i,e,this.state.context,this,r)}catch(u){Promise.reject(u)}try{await this.options.onError?.(i,e,this.state.context,r)}catch(u){Promise.reject(u)}try{await this.#r.config.onSettled?.(void 0,i,this.state.variables,this.state.context,this,r)}catch(u){Promise.reject(u)}try{await this.options.onSettled?.(void 0,i,e,this.state.context,r)}catch(u){Promise.reject(u)}throw this.#a({type:"error",error:i}),i}finally{this.#n===n&&(this.#n=void 0),this.#r.runNext(this)}}#a(e){let t=r=>{switch(e.type){case"failed":return{...r,failureCount:e.failureCount,failureReason:e.error};case"pause":return{...r,isPaused:!0};case"continue":return{...r,isPaused:!1};case"pending":return{...r,context:e.context,data:void 0,failureCount:0,failureReason:null,error:null,isPaused:e.isPaused,status:"pending",variables:e.variables,submittedAt:Date.now()};case"success":return{...r,data:e.data,failureCount:0,failureReason:null,error:null,status:"success",isPaused:!1};case"error":return{...r,data:void 0,error:e.error,failureCount:r.failureCount+1,failureReason:e.error,isPaused:!1,status:"error"}}};this.state=t(this.state),pt.batch(()=>{this.#t.forEach(r=>{r.onMutationUpdate(e)}),this.#r.notify({mutation:this,type:"updated",action:e})})}};function uC(){return{context:void 0,data:void 0,error:null,failureCount:0,failureReason:null,isPaused:!1,status:"idle",variables:void 0,submittedAt:0}}var mm=class extends Xr{#e;#t;#r;constructor(e={}){super(),this.config=e,this.#e=new Set,this.#t=new Map,this.#r=0}build(e,t,r){let n=new dm({client:e,mutationCache:this,mutationId:++this.#r,options:e.defaultMutationOptions(t),state:r});return this.add(n),n}add(e){this.#e.add(e);let t=Qs(e);if(typeof t=="string"){let r=this.#t.get(t);r?r.push(e):this.#t.set(t,[e])}this.notify({type:"added",mutation:e})}remove(e){if(this.#e.delete(e)){let t=Qs(e);if(typeof t=="string"){let r=this.#t.get(t);if(r)if(r.length>1){let n=r.indexOf(e);n!==-1&&r.splice(n,1)}else r[0]===e&&this.#t.delete(t)}}this.notify({type:"removed",mutation:e})}canRun(e){let t=Qs(e);if(typeof t=="string"){let r=this.#t.get(t)?.find(n=>n.state.status==="pending");return!r||r===e}else return!0}runNext(e){let t=Qs(e);return typeof t=="string"?this.#t.get(t)?.find(r=>r!==e&&r.state.isPaused)?.continue()??Promise.resolve():Promise.resolve()}clear(){pt.batch(()=>{let e=this.getAll();this.#e.clear(),this.#t.clear(),e.forEach(t=>{this.notify({type:"removed",mutation:t})})})}getAll(){return Array.from(this.#e)}find(e){let t={exact:!0,...e};return this.getAll().find(r=>Rs(t,r))}findAll(e={}){return this.getAll().filter(t=>Rs(e,t))}notify(e){pt.batch(()=>{this.listeners.forEach(t=>{t(e)})})}resumePausedMutations(){let e=this.getAll().filter(t=>t.state.isPaused);return pt.batch(()=>Promise.all(e.map(t=>t.continue().catch(Et))))}};function Qs(e){return e.options.scope?.id}var fm=class extends Xr{#e;constructor(e={}){super(),this.config=e,this.#e=new Map}build(e,t,r){let n=t.queryKey,a=t.queryHash??Da(n,t),s=this.get(a);return s||(s=new lm({client:e,queryKey:n,queryHash:a,options:e.defaultQueryOptions(t),state:r,defaultOptions:e.getQueryDefaults(n)}),this.add(s)),s}add(e){this.#e.has(e.queryHash)||(this.#e.set(e.queryHash,e),this.notify({type:"added",query:e}))}remove(e){this.#e.get(e.queryHash)===e&&(e.destroy(),this.#e.delete(e.queryHash),this.notify({type:"removed",query:e}))}clear(){pt.batch(()=>{this.getAll().forEach(e=>{this.remove(e)})})}get(e){return this.#e.get(e)}getAll(){return[...this.#e.values()]}find(e){let t={exact:!0,...e};return this.getAll().find(r=>Es(t,r))}findAll(e={}){let t=this.getAll();return Object.keys(e).length>0?t.filter(r=>Es(e,r)):t}notify(e){pt.batch(()=>{this.listeners.forEach(t=>{t(e)})})}onFocus(){pt.batch(()=>{this.getAll().forEach(e=>{e.onFocus()})})}onOnline(){pt.batch(()=>{this.getAll().forEach(e=>{e.onOnline()})})}};var Ol=class{#e;#t;#r;#n;#a;#o;#s;#u;constructor(e={}){this.#e=e.queryCache||new fm,this.#t=e.mutationCache||new mm,this.#r=e.defaultOptions||{},this.#n=new Map,this.#a=new Map,this.#o=0}mount(){this.#o++,this.#o===1&&(this.#s=pn.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onFocus())}),this.#u=Ro.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onOnline())}))}unmount(){this.#o--,this.#o===0&&(this.#s?.(),this.#s=void 0,this.#u?.(),this.#u=void 0)}isFetching(e){return this.#e.findAll({...e,fetchStatus:"fetching"}).length}isMutating(e){return this.#t.findAll({...e,status:"pending"}).length}getQueryData(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state.data}ensureQueryData(e){let t=this.defaultQueryOptions(e),r=this.#e.build(this,t),n=r.state.data;return n===void 0?this.fetchQuery(e):(e.revalidateIfStale&&r.isStaleByTime(st(t.staleTime,r))&&this.prefetchQuery(t),Promise.resolve(n))}getQueriesData(e){return this.#e.findAll(e).map(({queryKey:t,state:r})=>[t,r.data])}setQueryData(e,t,r){let n=this.defaultQueryOptions({queryKey:e}),a=this.#e.get(n.queryHash)?.state.data,s=Xd(t,a);if(s!==void 0)return this.#e.build(this,n).setData(s,{...r,manual:!0})}setQueriesData(e,t,r){return pt.batch(()=>this.#e.findAll(e).map(({queryKey:n})=>[n,this.setQueryData(n,t,r)]))}getQueryState(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state}removeQueries(e){let t=this.#e;pt.batch(()=>{t.findAll(e).forEach(r=>{t.remove(r)})})}resetQueries(e,t){let r=this.#e;return pt.batch(()=>{let n=r.findAll(e),a=new Set(n);return n.forEach(s=>{s.reset()}),this.refetchQueries({type:"active",predicate:s=>a.has(s)},t)})}cancelQueries(e,t={}){let r={revert:!0,...t},n=pt.batch(()=>this.#e.findAll(e).map(a=>a.cancel(r)));return Promise.all(n).then(Et).catch(Et)}invalidateQueries(e,t={}){return pt.batch(()=>(this.#e.findAll(e).forEach(r=>{r.invalidate()}),e?.refetchType==="none"?Promise.resolve():this.refetchQueries({...e,type:e?.refetchType??e?.type??"active"},t)))}refetchQueries(e,t={}){let r={...t,cancelRefetch:t.cancelRefetch??!0},n=pt.batch(()=>this.#e.findAll(e).filter(a=>!a.isDisabled()&&!a.isStatic()).map(a=>{let s=a.fetch(void 0,r),i=a.state.fetchStatus==="paused";return(!r.throwOnError||i)&&(s=s.catch(Et)),i?Promise.resolve():s}));return Promise.all(n).then(Et)}async query(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let r=this.#e.build(this,t),n=r.isStaleByTime(st(t.staleTime,r))?await r.fetch(t):r.state.data,a=t.select;return a?a(n):n}fetchQuery(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let r=this.#e.build(this,t);return r.isStaleByTime(st(t.staleTime,r))?r.fetch(t):Promise.resolve(r.state.data)}prefetchQuery(e){return this.fetchQuery(e).then(Et).catch(Et)}infiniteQuery(e){return e._type="infinite",this.query(e)}fetchInfiniteQuery(e){return e._type="infinite",this.fetchQuery(e)}prefetchInfiniteQuery(e){return this.fetchInfiniteQuery(e).then(Et).catch(Et)}ensureInfiniteQueryData(e){return e._type="infinite",this.ensureQueryData(e)}resumePausedMutations(){return Ro.isOnline()?this.#t.resumePausedMutations():Promise.resolve()}getQueryCache(){return this.#e}getMutationCache(){return this.#t}getDefaultOptions(){return this.#r}setDefaultOptions(e){this.#r=e}setQueryDefaults(e,t){this.#n.set(no(e),{queryKey:e,defaultOptions:t})}getQueryDefaults(e){let t=[...this.#n.values()],r={};return t.forEach(n=>{Mn(e,n.queryKey)&&Object.assign(r,n.defaultOptions)}),r}setMutationDefaults(e,t){this.#a.set(no(e),{mutationKey:e,defaultOptions:t})}getMutationDefaults(e){let t=[...this.#a.values()],r={};return t.forEach(n=>{Mn(e,n.mutationKey)&&Object.assign(r,n.defaultOptions)}),r}defaultQueryOptions(e){if(e._defaulted)return e;let t={...this.#r.queries,...this.getQueryDefaults(e.queryKey),...e,_defaulted:!0};return t.queryHash||(t.queryHash=Da(t.queryKey,t)),t.refetchOnReconnect===void 0&&(t.refetchOnReconnect=t.networkMode!=="always"),t.throwOnError===void 0&&(t.throwOnError=!!t.suspense),!t.networkMode&&t.persister&&(t.networkMode="offlineFirst"),t.queryFn===_o&&(t.enabled=!1),t}defaultMutationOptions(e){return e?._defaulted?e:{...this.#r.mutations,...e?.mutationKey&&this.getMutationDefaults(e.mutationKey),...e,_defaulted:!0}}clear(){this.#e.clear(),this.#t.clear()}};var ym=Ye(!1),gm=()=>Ve(ym),GT=ym.Provider;function lC(){let e=!1;return{clearReset:()=>{e=!1},reset:()=>{e=!0},isReset:()=>e}}var cC=Ye(lC()),hm=()=>Ve(cC);var bm=(e,t,r)=>{let n=r?.state.status==="error"&&typeof e.throwOnError=="function"?Os(e.throwOnError,[r.state.error,r]):e.throwOnError;(e.suspense||n)&&(t.isReset()||(e.retryOnMount=!1))},Sm=e=>{ct(()=>{e.clearReset()},[e])},Im=({result:e,errorResetBoundary:t,throwOnError:r,query:n,suspense:a})=>e.isError&&!t.isReset()&&!e.isFetching&&n&&(a&&e.data===void 0||Os(r,[e.error,n]));var Cm=e=>{if(e.suspense){let r=a=>a==="static"?a:Math.max(a??1e3,1e3),n=e.staleTime;e.staleTime=typeof n=="function"?(...a)=>r(n(...a)):r(n),typeof e.gcTime=="number"&&(e.gcTime=Math.max(e.gcTime,1e3))}},wm=(e,t)=>e?.suspense&&t.isPending,xm=(e,t,r)=>t.fetchOptimistic(e).catch(()=>{r.clearReset()});function vm(e,t){let r=t(),[{_instance:n},a]=F({_instance:{_value:r,_getSnapshot:t}});return ue(()=>{n._value=r,n._getSnapshot=t,Fl(n)&&a({_instance:n})},[e,r,t]),ct(()=>(Fl(n)&&a({_instance:n}),e(()=>{Fl(n)&&a({_instance:n})})),[e]),r}function Fl(e){let t=e._getSnapshot,r=e._value;try{let n=t();return!Object.is(r,n)}catch{return!0}}function Pm(e,t,r){let n=gm(),a=hm(),s=Pa(r),i=s.defaultQueryOptions(e),u=s.getQueryCache().get(i.queryHash),l=e.subscribed!==!1;i._optimisticResults=n?"isRestoring":l?"optimistic":void 0,Cm(i),bm(i,a,u),Sm(a);let[c]=F(()=>new t(s,i)),p=c.getOptimisticResult(i);ct(()=>{c.setOptions(i)},[i,c]);let d=!n&&l;if(vm(cn(m=>{let f=d?c.subscribe(pt.batchCalls(m)):Et;return c.updateResult(),f},[c,d]),()=>c.getCurrentResult()),wm(i,p))throw xm(i,c,a);if(Im({result:p,errorResetBoundary:a,throwOnError:i.throwOnError,query:u,suspense:i.suspense}))throw p.error;return i.notifyOnChangeProps?p:c.trackResult(p)}function Ll(e,t){return Pm(e,Ml,t)}var Ns=new Map,Zr="ratebook.unsaved.",$s="ratebook.quote.v1";function Mo(e){try{return Ns.get(e)??localStorage.getItem(e)??""}catch{return""}}function oo(e,t){try{t?localStorage.setItem(e,t):localStorage.removeItem(e),Ns.delete(e)}catch{Ns.set(e,t)}}function _a(){let e=[...Ns.keys()];try{e.push(...Object.keys(localStorage))}catch{}return e.filter(t=>t.startsWith(Zr))}function Dm(){for(let e of[..._a(),$s])oo(e,"")}var Vl="ratebook.key",Am="\\s*[!-~]*\\s*",$r=()=>Mo(Vl),Tm="ratebook:key";function _m(e){e.trim()||Dm(),oo(Vl,e.trim()),dispatchEvent(new Event(Tm))}function ko(e){let t=new AbortController,r={signal:t.signal};addEventListener(Tm,e,r),addEventListener("storage",({key:a})=>(a===Vl||a===null)&&e(),r);let n=$r();return addEventListener("pagehide",()=>n=$r(),r),addEventListener("pageshow",({persisted:a})=>a&&$r()!==n&&e(),r),()=>t.abort()}async function Em(e,t={}){let r=new Headers({"Content-Type":"application/json",Accept:"application/json"});$r()&&r.set("Authorization",`Bearer ${$r()}`);for(let[s,i]of Object.entries(t.headers??{}))r.set(s,i);let n={method:"POST",headers:r,body:JSON.stringify(e),signal:t.signal},a=await fetch("/graphql",n).catch(()=>{throw new Error("The server cannot be reached. Check that it is running, and your connection.")});return a.json().catch(()=>{throw new Error(`The server answered with HTTP status ${a.status}, and not in GraphQL.`)})}var Rm=e=>$r()?`${e.charAt(0).toUpperCase()}${e.slice(1)}.`:"This server needs an API key.";var Je=e=>({scope:{},signal:e.signal}),dn=(e,t)=>({...e,scope:{...e.scope,...t}}),qs=({scope:e,revision:t,refresh:r},n)=>({scope:e,signal:n,onRevision:async a=>a===t?void 0:r()}),mn=Ye(void 0),Ft=()=>Ve(mn),Us={draft:["inDraft","id","ID"],asOf:["asOf","revision","Int"],changes:["withChanges","changes","CatalogChanges"],unchangedSince:["ifUnchangedSince","revision","Int"]};function Mm(e,t,r){let n=Object.keys(Us).filter(i=>r[i]!==void 0),a=n.map(i=>`$scope_${i}: ${Us[i][2]}`),s=n.map(i=>`@${Us[i][0]}(${Us[i][1]}: $scope_${i})`);return{query:e.replace(/(query|mutation) (\w+)(?:\(([^)]*)\))?\s*{/,(i,u,l,c)=>{let p=[c??[],a].flat().join(", "),d=u==="query"?" answeredFrom: catalogRevision ":"";return`${u} ${l}${p&&`(${p})`} ${s.join(" ")} {${d}`}),variables:{...t,...Object.fromEntries(n.map(i=>[`scope_${i}`,r[i]]))}}}var He=class e extends Error{constructor(r){super(r.map(n=>n.message).join(`
`));this.problems=r}problems;static of(r){return r instanceof e?r:new e([{message:r instanceof Error?r.message:String(r)}])}has(r){return this.problems.some(n=>n.extensions?.code===r)}},kn=({extensions:e})=>[void 0,"INTERNAL","LIMIT_EXCEEDED"].includes(e?.code),Bs=new EventTarget;async function Ql(e,t,{scope:r,signal:n,onRevision:a}){let{data:s,errors:i}=await Em(Mm(e,t,r),{signal:n});return s?.answeredFrom!==void 0&&await a?.(s.answeredFrom),i&&new He(i).has("UNAUTHENTICATED")&&!n?.aborted&&Bs.dispatchEvent(new CustomEvent("refused",{detail:i[0].message})),s||i?{data:s,errors:i}:{errors:[{message:"The server's answer was empty."}]}}async function M(e,t,r){let{data:n,errors:a=[]}=await Ql(e.toString(),t,r);if(n&&a.length===0)return n;throw new He(a)}var pC=120,dC=5e3,mC=1e4,km=()=>new Ol({defaultOptions:{queries:{gcTime:0,retry:!1,networkMode:"always"}}});function ao(e,t){let[r,n]=F(!1);return ct(()=>{n(!1);let a=e?setTimeout(()=>n(!0),dC):void 0;return()=>clearTimeout(a)},[e,t]),r&&e}function Nl(e,t,{keepsEarlier:r=!0,watches:n=!1}={}){let[a,s]=F(0),{data:i,error:u,isPending:l,isPlaceholderData:c,refetch:p}=Ll({queryKey:[e,a],queryFn:async({signal:m})=>({value:await t(m)}),placeholderData:r?Tl:void 0,refetchInterval:n&&mC}),d=l||c;return{data:i?.value,failure:u?He.of(u):void 0,pending:d,slow:ao(d,a),retry:()=>s(m=>m+1),refetch:p}}function ce(e,t,r,{watches:n=!1}={}){let a=Ft(),{scope:s,revision:i,draftVersion:u}=a,l=JSON.stringify(t??null),c=Z(l);return Nl([e,l,s,i,u],async p=>(l!==c.current&&await new Promise(d=>setTimeout(d,pC)),p.throwIfAborted(),c.current=l,r(qs(a,p))),{watches:n})}function et(e){return Date.parse(`${e.slice(0,19)}Z`)/1e3}function er(e){return new Date(e*1e3).toISOString().slice(0,e%60===0?16:19)}function fn(e){return/^[12]\d{3}-\d\d-\d\dT\d\d:\d\d(:\d\d([+-]\d\d:\d\d|Z)?)?$/.test(e)&&!Number.isNaN(et(e))}var Gs=e=>e.length>19;function so(e,t){return new Date(t).toLocaleString("sv-SE",{timeZone:e}).replace(" ","T")}var Ea=e=>Math.floor(e/86400)*86400,Ra=e=>(new Date(e*1e3).getUTCDay()+6)%7,Ws=e=>Ea(et(so(e,Date.now()))),ke=(e,t)=>`${e} ${t}${e===1?"":"s"}`;function tr(e){return[[Math.floor(e/86400),"day"],[Math.floor(e%86400/3600),"hour"],[Math.floor(e%3600/60),"minute"],[e%60,"second"]].filter(([n])=>n>0).map(([n,a])=>ke(n,a)).join(" ")||"0 days"}function Hs(e,{currency:t,groups:r="",at:n=""}){let a=t?.toUpperCase()||e.currency,s=e.currencies.find(p=>p.code===a),i=s?.code??e.currency,u=r.split(",").flatMap(p=>p.trim()||[]),l={currency:s?.code},c=i===a?[]:[`There are no prices in ${a}, so these are in ${i}.`];return e.staff?(u.length>0&&(l.customerGroups=u),fn(n)?l.at=n:n&&c.push("The time of the order cannot be read, so these prices are for now.")):(u.length>0||n)&&c.push("The link's customer groups and time of the order need a sales or admin key."),{context:l,currency:i,format:e.formatIn(i),ignored:c}}var io=Ye(void 0),qe=()=>Ve(io);function zt(e,t,r){let{context:n,currency:a}=qe(),{data:s,...i}=ce(e,[t,n],async u=>({currency:a,prices:await r(n,u)}));return{...i,data:s?.currency===a?s.prices:void 0}}var W=class extends String{__apiType;value;__meta__;constructor(t,r){super(t),this.value=t,this.__meta__=r}toString(){return this.value}},Q_=new W(`
    fragment DraftState on Draft {
  id
  name
  status
  publishAt
  failure
  version
}
    `,{fragmentName:"DraftState"}),N_=new W(`
    fragment SampleGroup on ProductGroup {
  id
  productType
  priceType
  priceRuleset {
    id
  }
  priceStructure {
    id
  }
  taxCategory {
    id
  }
  optionGroups {
    id
    shared
  }
}
    `,{fragmentName:"SampleGroup"}),$_=new W(`
    fragment Found on Finding {
  kind
  subjectId
  subjectName
  description
  itemId
  chargeLengths
  quantities
  from
  till
}
    `,{fragmentName:"Found"}),U_=new W(`
    fragment Changed on RecordChange {
  recordId
  kind
  name
  action
  problem
  pricedFields
  fields {
    path
    before
    after
  }
  prices {
    name
    detail
    oldPriceInCents
    newPriceInCents
    currency
  }
}
    `,{fragmentName:"Changed"}),q_=new W(`
    fragment RuleAmounts on PriceRuleValues {
  price {
    name
    value
    priceInCents
    adjustments {
      from
      till
      priceInCents
    }
  }
}
    `,{fragmentName:"RuleAmounts"}),B_=new W(`
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  stretches {
    from
    till
    length
    charged
  }
  priceRuleValues {
    ...RuleAmounts
  }
}
    fragment RuleAmounts on PriceRuleValues {
  price {
    name
    value
    priceInCents
    adjustments {
      from
      till
      priceInCents
    }
  }
}`,{fragmentName:"Explained"}),G_=new W(`
    fragment Calculation on QuoteCalculation {
  fingerprint
  currency
  currencyDecimals
  taxMode
  taxExempt
  taxRegion
  subtotalInCents
  promotion {
    name
  }
  promotionInCents
  missedPromotions {
    name
    missingInCents
    missingQuantity
  }
  fees {
    feeId
    name
    explanation {
      description
    }
    priceInCents
  }
  instalments {
    name
    amountInCents
    dueAt
  }
  discountInCents
  couponCode
  couponInCents
  exemptedTaxInCents
  netInCents
  taxInCents
  totalInCents
  depositInCents
  payableInCents
  taxValues {
    name
    percentage
    taxInCents
  }
  lines {
    itemId
    name
    quantity
    chargeLabel
    followsLength
    priceEachInCents
    priceInCents
    priceList {
      name
    }
    measures {
      name
      unit
      value
    }
    measureCharges {
      name
      priceInCents
    }
    options {
      name
    }
    children {
      name
      quantity
      priceList {
        name
      }
    }
  }
}
    `,{fragmentName:"Calculation"}),W_=new W(`
    fragment Details on Quote {
  customerName
  customerReference
  note
  validUntil
  detailsVersion
}
    `,{fragmentName:"Details"}),H_=new W(`
    fragment JustSaved on Quote {
  id
  number
  ...Details
  calculation {
    fingerprint
  }
}
    fragment Details on Quote {
  customerName
  customerReference
  note
  validUntil
  detailsVersion
}`,{fragmentName:"JustSaved"}),K_=new W(`
    fragment QuoteRow on Quote {
  id
  number
  status
  whyNotAcceptable
  customerName
  customerReference
  createdAt
  validUntil
  calculation {
    currency
    currencyDecimals
    totalInCents
    from
  }
}
    `,{fragmentName:"QuoteRow"}),j_=new W(`
    fragment Multiples on PriceStructure {
  tileStrategy
  hour
  day
  week
  month
  year
  priceTiles {
    id
    name
    quantity
    period
    multiplier
  }
}
    `,{fragmentName:"Multiples"}),z_=new W(`
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
    `,{fragmentName:"QuantityRow"}),Y_=new W(`
    fragment MeasureCharges on MeasurePrice {
  name
  basis
  measures
  per
  freeUnitsPerDay
  roundUpTo
  minUnits
  tierScope
  tierMode
  tiers {
    upTo
    unitPriceInCents
    flatInCents
  }
}
    `,{fragmentName:"MeasureCharges"}),J_=new W(`
    fragment Choices on OptionGroup {
  id
  name
  shared
  minChoices
  maxChoices
  options {
    id
    name
    excludes
    requiresOneOf
    prices {
      ...QuantityRow
    }
    measurePrices {
      ...MeasureCharges
    }
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment MeasureCharges on MeasurePrice {
  name
  basis
  measures
  per
  freeUnitsPerDay
  roundUpTo
  minUnits
  tierScope
  tierMode
  tiers {
    upTo
    unitPriceInCents
    flatInCents
  }
}`,{fragmentName:"Choices"}),X_=new W(`
    fragment Scoped on LineScope {
  productGroupIds
  productTypes
}
    `,{fragmentName:"Scoped"}),Z_=new W(`
    fragment Rounded on PriceRounding {
  stepInCents
  endingInCents
  direction
}
    `,{fragmentName:"Rounded"}),eE=new W(`
    fragment RateRow on Rate {
  quantity
  period
  extra
  priceInCents
}
    `,{fragmentName:"RateRow"}),tE=new W(`
    fragment Entry on PriceListEntry {
  id
  productId
  productGroupId
  minQuantity
  percentage
  basePriceInCents
  product {
    name
  }
  productGroup {
    name
  }
  rates {
    ...RateRow
  }
  quantityPrices {
    ...QuantityRow
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment RateRow on Rate {
  quantity
  period
  extra
  priceInCents
}`,{fragmentName:"Entry"}),rE=new W(`
    fragment Listed on Product {
  id
  name
  sku
  productGroup {
    name
  }
}
    `,{fragmentName:"Listed"}),nE=new W(`
    fragment Placed on ImportProblem {
  file
  sheet
  row
  column
  path
  value
  message
}
    `,{fragmentName:"Placed"}),Om=new W(`
    query QuoteOffer {
  settings {
    currency
    currencies {
      code
    }
    taxRegions
    instalments {
      name
    }
  }
  fees {
    id
    name
    mode
  }
}
    `),Fm=new W(`
    query RevisedQuote($id: ID!) {
  quote(id: $id) {
    id
    number
    status
    catalogRevision
    createdAt
    ...Details
    versions {
      id
      number
      detailsVersion
    }
    calculation {
      ...Calculation
    }
  }
}
    fragment Calculation on QuoteCalculation {
  fingerprint
  currency
  currencyDecimals
  taxMode
  taxExempt
  taxRegion
  subtotalInCents
  promotion {
    name
  }
  promotionInCents
  missedPromotions {
    name
    missingInCents
    missingQuantity
  }
  fees {
    feeId
    name
    explanation {
      description
    }
    priceInCents
  }
  instalments {
    name
    amountInCents
    dueAt
  }
  discountInCents
  couponCode
  couponInCents
  exemptedTaxInCents
  netInCents
  taxInCents
  totalInCents
  depositInCents
  payableInCents
  taxValues {
    name
    percentage
    taxInCents
  }
  lines {
    itemId
    name
    quantity
    chargeLabel
    followsLength
    priceEachInCents
    priceInCents
    priceList {
      name
    }
    measures {
      name
      unit
      value
    }
    measureCharges {
      name
      priceInCents
    }
    options {
      name
    }
    children {
      name
      quantity
      priceList {
        name
      }
    }
  }
}
fragment Details on Quote {
  customerName
  customerReference
  note
  validUntil
  detailsVersion
}`),Lm=new W(`
    query PreviewQuote($input: QuoteInput!, $revises: ID) {
  catalogRevision
  previewQuote(input: $input, revises: $revises) {
    document
    calculation {
      ...Calculation
    }
  }
}
    fragment Calculation on QuoteCalculation {
  fingerprint
  currency
  currencyDecimals
  taxMode
  taxExempt
  taxRegion
  subtotalInCents
  promotion {
    name
  }
  promotionInCents
  missedPromotions {
    name
    missingInCents
    missingQuantity
  }
  fees {
    feeId
    name
    explanation {
      description
    }
    priceInCents
  }
  instalments {
    name
    amountInCents
    dueAt
  }
  discountInCents
  couponCode
  couponInCents
  exemptedTaxInCents
  netInCents
  taxInCents
  totalInCents
  depositInCents
  payableInCents
  taxValues {
    name
    percentage
    taxInCents
  }
  lines {
    itemId
    name
    quantity
    chargeLabel
    followsLength
    priceEachInCents
    priceInCents
    priceList {
      name
    }
    measures {
      name
      unit
      value
    }
    measureCharges {
      name
      priceInCents
    }
    options {
      name
    }
    children {
      name
      quantity
      priceList {
        name
      }
    }
  }
}`),Vm=new W(`
    query BundleChoices($id: ID!) {
  bundle(id: $id) {
    bundleItems {
      id
      product {
        id
      }
      productGroup {
        id
        name
      }
    }
  }
}
    `),Qm=new W(`
    query GroupProducts($id: ID!) {
  productGroup(id: $id) {
    products {
      id
      name
    }
  }
}
    `),Nm=new W(`
    query QuoteByKey($key: String!) {
  quotes(filter: {idempotencyKey: $key}) {
    nodes {
      ...JustSaved
    }
  }
}
    fragment Details on Quote {
  customerName
  customerReference
  note
  validUntil
  detailsVersion
}
fragment JustSaved on Quote {
  id
  number
  ...Details
  calculation {
    fingerprint
  }
}`),$m=new W(`
    mutation SaveQuote($input: QuoteInput!, $key: String!, $fingerprint: String!) {
  saved: createQuote(
    input: $input
    idempotencyKey: $key
    fingerprint: $fingerprint
  ) {
    ...JustSaved
  }
}
    fragment Details on Quote {
  customerName
  customerReference
  note
  validUntil
  detailsVersion
}
fragment JustSaved on Quote {
  id
  number
  ...Details
  calculation {
    fingerprint
  }
}`),Um=new W(`
    mutation ReviseQuote($id: ID!, $input: QuoteInput!, $key: String!, $fingerprint: String!, $cancelAccepted: Boolean!, $detailsVersion: String!) {
  saved: reviseQuote(
    id: $id
    input: $input
    idempotencyKey: $key
    fingerprint: $fingerprint
    cancelAccepted: $cancelAccepted
    detailsVersion: $detailsVersion
  ) {
    ...JustSaved
  }
}
    fragment Details on Quote {
  customerName
  customerReference
  note
  validUntil
  detailsVersion
}
fragment JustSaved on Quote {
  id
  number
  ...Details
  calculation {
    fingerprint
  }
}`),qm=new W(`
    query QuoteStatus($id: ID!) {
  quote(id: $id) {
    status
  }
}
    `),Bm=new W(`
    query Drafts($page: Page!) {
  drafts(page: $page) {
    totalCount
    nodes {
      ...DraftState
      changes {
        totalCount
      }
    }
  }
}
    fragment DraftState on Draft {
  id
  name
  status
  publishAt
  failure
  version
}`),Gm=new W(`
    query DraftToReview($id: ID!) {
  draft(id: $id) {
    ...DraftState
    changes {
      totalCount
    }
    conflicts {
      totalCount
      nodes {
        ...Changed
      }
    }
  }
}
    fragment DraftState on Draft {
  id
  name
  status
  publishAt
  failure
  version
}
fragment Changed on RecordChange {
  recordId
  kind
  name
  action
  problem
  pricedFields
  fields {
    path
    before
    after
  }
  prices {
    name
    detail
    oldPriceInCents
    newPriceInCents
    currency
  }
}`),Wm=new W(`
    query DraftChanges($id: ID!, $page: Page!) {
  draft(id: $id) {
    changes(page: $page) {
      totalCount
      nodes {
        ...Changed
      }
    }
  }
}
    fragment Changed on RecordChange {
  recordId
  kind
  name
  action
  problem
  pricedFields
  fields {
    path
    before
    after
  }
  prices {
    name
    detail
    oldPriceInCents
    newPriceInCents
    currency
  }
}`),Hm=new W(`
    query DraftEffects($id: ID!) {
  draft(id: $id) {
    newFindings {
      ...Found
    }
    quoteEffects {
      liveTotalInCents
      draftTotalInCents
      problem
      quote {
        number
        customerName
        calculation {
          currency
        }
      }
    }
  }
}
    fragment Found on Finding {
  kind
  subjectId
  subjectName
  description
  itemId
  chargeLengths
  quantities
  from
  till
}`),Km=new W(`
    mutation PublishDraft($id: ID!, $at: DateTime, $overwrite: Boolean!) {
  publishDraft(id: $id, at: $at, overwrite: $overwrite) {
    status
    revision {
      number
    }
  }
}
    `),jm=new W(`
    mutation UnscheduleDraft($id: ID!) {
  unscheduleDraft(id: $id) {
    id
  }
}
    `),zm=new W(`
    mutation DiscardDraft($id: ID!) {
  discardDraft(id: $id) {
    id
  }
}
    `),Ym=new W(`
    mutation DropFromDraft($id: ID!, $recordId: ID!) {
  dropFromDraft(id: $id, recordId: $recordId) {
    id
  }
}
    `),Jm=new W(`
    query BlockedDrafts {
  scheduled: drafts(status: SCHEDULED, page: {size: 3}) {
    nodes {
      id
      name
      conflicts(page: {size: 1}) {
        totalCount
      }
    }
  }
  failed: drafts(status: FAILED, page: {size: 3}) {
    nodes {
      id
      name
    }
  }
}
    `),Xm=new W(`
    mutation ChangeCatalog($changes: CatalogChanges!) {
  changeCatalog(changes: $changes) {
    revision {
      number
    }
    warnings
  }
}
    `),Ks=new W(`
    query CheckChanges {
  role
}
    `),Zm=new W(`
    query SampleItems($id: ID!, $ofGroup: IDFilter) {
  product(id: $id) {
    id
    productGroup {
      ...SampleGroup
    }
  }
  products(filter: {productGroupId: $ofGroup}, page: {size: 100}) {
    nodes {
      id
      productGroup {
        ...SampleGroup
      }
    }
  }
}
    fragment SampleGroup on ProductGroup {
  id
  productType
  priceType
  priceRuleset {
    id
  }
  priceStructure {
    id
  }
  taxCategory {
    id
  }
  optionGroups {
    id
    shared
  }
}`),ef=new W(`
    query RecordNames($ids: [ID!]!) {
  recordNames(ids: $ids) {
    id
    kind
    name
    ownerId
  }
}
    `),tf=new W(`
    query ListProducts($search: String!, $archived: Boolean!, $page: Page!) {
  list: products(filter: {search: $search, archived: $archived}, page: $page) {
    totalCount
    nodes {
      id
      name
      sku
      productGroup {
        name
      }
    }
  }
}
    `),rf=new W(`
    query ListGroups($search: String!, $archived: Boolean!, $page: Page!) {
  list: productGroups(filter: {search: $search, archived: $archived}, page: $page) {
    totalCount
    nodes {
      id
      name
      showInStore
    }
  }
}
    `),nf=new W(`
    query ListBundles($search: String!, $archived: Boolean!, $page: Page!) {
  list: bundles(filter: {search: $search, archived: $archived}, page: $page) {
    totalCount
    nodes {
      id
      name
      bundleItems {
        id
      }
    }
  }
}
    `),of=new W(`
    query ListRulesets($search: String!, $archived: Boolean!, $page: Page!) {
  list: priceRulesets(
    filter: {name: {match: $search}, archived: $archived}
    page: $page
  ) {
    totalCount
    nodes {
      id
      name
      priceRules {
        id
      }
    }
  }
}
    `),af=new W(`
    query ListStructures($search: String!, $archived: Boolean!, $page: Page!) {
  list: priceStructures(
    filter: {name: {match: $search}, archived: $archived, priceStructureType: REUSABLE}
    page: $page
  ) {
    totalCount
    nodes {
      id
      name
      priceTiles {
        name
      }
    }
  }
}
    `),sf=new W(`
    query ListPriceLists($search: String!, $archived: Boolean!, $page: Page!) {
  list: priceLists(
    filter: {name: {match: $search}, archived: $archived}
    page: $page
  ) {
    totalCount
    nodes {
      id
      name
      customerGroups
      currency
      validFrom
      validTill
    }
  }
}
    `),uf=new W(`
    query ListCoupons($search: String!, $archived: Boolean!, $page: Page!) {
  list: coupons(
    filter: {code: {match: $search}, archived: $archived}
    page: $page
  ) {
    totalCount
    nodes {
      id
      name: code
      percentage
      amountInCents
      validFrom
      validTill
      redemptions
    }
  }
}
    `),lf=new W(`
    query ListPromotions($search: String!, $archived: Boolean!, $page: Page!) {
  list: promotions(
    filter: {name: {match: $search}, archived: $archived}
    page: $page
  ) {
    totalCount
    nodes {
      id
      name
      percentage
      amountInCents
      validFrom
      validTill
    }
  }
}
    `),cf=new W(`
    query ListFees($archived: Boolean!) {
  fees(archived: $archived) {
    id
    name
    mode
  }
}
    `),pf=new W(`
    query ListTaxCategories {
  taxCategories {
    id
    name
    taxRates {
      name
      percentage
    }
  }
}
    `),$l=new W(`
    query ListSharedOptions {
  sharedOptionGroups {
    id
    name
    options {
      id
      name
    }
  }
}
    `),df=new W(`
    query Findings {
  catalogFindings {
    ...Found
  }
}
    fragment Found on Finding {
  kind
  subjectId
  subjectName
  description
  itemId
  chargeLengths
  quantities
  from
  till
}`),mf=new W(`
    query ListAudience($id: ID!) {
  priceList(id: $id) {
    id
    customerGroups
    currency
    validFrom
    validTill
  }
}
    `),ff=new W(`
    query GridShape($search: String!, $list: ID!) {
  priceGrid(filter: {search: $search}) {
    totalCount
    columns
  }
  record: priceList(id: $list) {
    id
    name
    currency
    customerGroups
    validFrom
  }
}
    `),js=new W(`
    query GridRows($search: String!, $columns: [String!]!, $list: ID, $page: Page!) {
  priceGrid(filter: {search: $search}) {
    rows(columns: $columns, priceListId: $list, page: $page) {
      product {
        id
        name
        sku
        productGroup {
          id
          priceType
        }
      }
      way
      listPercentage
      cells {
        amountInCents
        editable
      }
      listCells {
        amountInCents
        editable
      }
    }
  }
}
    `),zs=new W(`
    query ProductCells($id: ID!, $columns: [String!]!, $list: ID) {
  priceGrid(filter: {id: {eq: $id}}) {
    rows(columns: $columns, priceListId: $list) {
      cells {
        amountInCents
      }
      listCells {
        amountInCents
      }
    }
  }
}
    `),yf=new W(`
    query AdjustedAmounts($amounts: [Cents!]!, $percentage: Decimal!, $rounding: PriceRoundingInput) {
  adjustedAmounts(
    amountsInCents: $amounts
    percentage: $percentage
    rounding: $rounding
  )
}
    `),gf=new W(`
    mutation AdjustPrices($input: AdjustPricesInput!) {
  adjustPrices(input: $input) {
    productCount
    revision {
      number
    }
  }
}
    `),hf=new W(`
    query Revisions($recordIds: [ID!], $page: Page!) {
  revisions(recordIds: $recordIds, page: $page) {
    totalCount
    nodes {
      number
      createdAt
      author
      summary
      first: changes(page: {size: 3}) {
        totalCount
        nodes {
          name
        }
      }
    }
  }
}
    `),bf=new W(`
    query RevisionChanges($number: Int!, $recordIds: [ID!], $page: Page!) {
  revision(number: $number) {
    changes(recordIds: $recordIds, page: $page) {
      totalCount
      nodes {
        ...Changed
      }
    }
  }
}
    fragment Changed on RecordChange {
  recordId
  kind
  name
  action
  problem
  pricedFields
  fields {
    path
    before
    after
  }
  prices {
    name
    detail
    oldPriceInCents
    newPriceInCents
    currency
  }
}`),Sf=new W(`
    query Item($id: ID!) {
  product(id: $id) {
    id
    name
    sku
    basePriceInCents
    quantityPrices {
      startQty
    }
    rates {
      quantity
      period
      extra
      priceInCents
    }
    seasonPrices {
      priceRuleId
      basePriceInCents
    }
    measurePrices {
      basis
      measures
      tierScope
      tiers {
        upTo
      }
    }
    productGroup {
      name
      measures {
        name
        unit
        min
        max
        step
        defaultValue
      }
      betweenRuns
      productType
      priceType
      pricePeriod
      chargeStep
      rateStrategy
      priceRuleset {
        archived
        priceRules {
          id
          name
          seasonal
        }
      }
      priceStructure {
        name
        priceTiles {
          name
          length
        }
      }
      optionGroups {
        id
        name
        minChoices
        maxChoices
        options {
          id
          name
        }
      }
    }
  }
  bundle(id: $id) {
    id
    name
    bundleItems {
      id
    }
  }
}
    `),If=new W(`
    query ItemPrice($id: ID!, $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  itemPrices(
    itemIds: [$id]
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    nodes {
      ...Explained
    }
  }
}
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  stretches {
    from
    till
    length
    charged
  }
  priceRuleValues {
    ...RuleAmounts
  }
}
fragment RuleAmounts on PriceRuleValues {
  price {
    name
    value
    priceInCents
    adjustments {
      from
      till
      priceInCents
    }
  }
}`),Cf=new W(`
    query BundleParts($id: ID!, $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  bundleBreakdown(
    bundleId: $id
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    items {
      ...Explained
      priceList {
        name
      }
    }
  }
}
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  stretches {
    from
    till
    length
    charged
  }
  priceRuleValues {
    ...RuleAmounts
  }
}
fragment RuleAmounts on PriceRuleValues {
  price {
    name
    value
    priceInCents
    adjustments {
      from
      till
      priceInCents
    }
  }
}`),wf=new W(`
    query ProductPrice($id: ID!, $quantity: Int!, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  configurator(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    reason
    price {
      priceInCents
      regularPriceInCents
      priceList {
        name
      }
      measures {
        name
        unit
        value
      }
      explanation {
        description
        amountInCents
      }
    }
  }
}
    `),xf=new W(`
    query LinePrice($input: QuoteInput!) {
  calculateQuote(input: $input) {
    lines {
      chargeLabel
      priceRuleValues {
        ...RuleAmounts
      }
      children {
        name
        priceList {
          name
        }
        priceRuleValues {
          ...RuleAmounts
        }
      }
    }
  }
}
    fragment RuleAmounts on PriceRuleValues {
  price {
    name
    value
    priceInCents
    adjustments {
      from
      till
      priceInCents
    }
  }
}`),vf=new W(`
    query ProductSkippedLists($id: ID!, $quantity: Int!, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  configuredPrice(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    skippedPriceLists {
      name
      description
    }
  }
}
    `),Pf=new W(`
    query BundleSkippedLists($id: ID!, $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  bundleBreakdown(
    bundleId: $id
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    items {
      skippedPriceLists {
        name
        description
      }
    }
  }
}
    `),Ys=new W(`
    query QuantityTotal($id: ID!, $quantity: Int!, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  configuredPrice(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    quantity
    basePriceInCents
    priceInCents
    priceList {
      name
    }
  }
}
    `),Oo=new W(`
    query Offers($id: ID!, $quantity: Int, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  configurator(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    reason
    suggestedOptionIds
    price {
      measureCharges {
        units
      }
    }
    runSizes {
      quantity
      endQuantity
      priceInCents
      reason
    }
    optionGroups {
      options {
        option {
          id
        }
        available
        reason
        priceInCents
      }
    }
  }
}
    `),Df=new W(`
    query OrderPrices($id: ID!, $quantity: Int!, $optionIds: [ID!], $measures: [MeasureValueInput!], $periods: [OrderPeriod!]!, $context: PriceContext) {
  orderPrices(
    itemId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    periods: $periods
    context: $context
  ) {
    from
    till
    length
    priceInCents
    regularPriceInCents
    reason
    priceLists {
      name
    }
  }
}
    `),Af=new W(`
    query ProductCount {
  products {
    totalCount
  }
}
    `),Js=new W(`
    query CalculateQuote($input: QuoteInput!) {
  catalogRevision
  calculateQuote(input: $input) {
    ...Calculation
  }
}
    fragment Calculation on QuoteCalculation {
  fingerprint
  currency
  currencyDecimals
  taxMode
  taxExempt
  taxRegion
  subtotalInCents
  promotion {
    name
  }
  promotionInCents
  missedPromotions {
    name
    missingInCents
    missingQuantity
  }
  fees {
    feeId
    name
    explanation {
      description
    }
    priceInCents
  }
  instalments {
    name
    amountInCents
    dueAt
  }
  discountInCents
  couponCode
  couponInCents
  exemptedTaxInCents
  netInCents
  taxInCents
  totalInCents
  depositInCents
  payableInCents
  taxValues {
    name
    percentage
    taxInCents
  }
  lines {
    itemId
    name
    quantity
    chargeLabel
    followsLength
    priceEachInCents
    priceInCents
    priceList {
      name
    }
    measures {
      name
      unit
      value
    }
    measureCharges {
      name
      priceInCents
    }
    options {
      name
    }
    children {
      name
      quantity
      priceList {
        name
      }
    }
  }
}`),Xs=new W(`
    mutation CorrectQuote($id: ID!, $input: QuoteDetailsInput!, $detailsVersion: String!) {
  updateQuoteDetails(id: $id, input: $input, detailsVersion: $detailsVersion) {
    ...JustSaved
  }
}
    fragment Details on Quote {
  customerName
  customerReference
  note
  validUntil
  detailsVersion
}
fragment JustSaved on Quote {
  id
  number
  ...Details
  calculation {
    fingerprint
  }
}`),Tf=new W(`
    query Quotes($filter: QuoteFilter!, $page: Page!, $numbered: QuoteFilter, $asksForNumber: Boolean!) {
  numbered: quotes(filter: $numbered) @include(if: $asksForNumber) {
    nodes {
      ...QuoteRow
    }
  }
  quotes(filter: $filter, page: $page) {
    totalCount
    nodes {
      ...QuoteRow
    }
  }
}
    fragment QuoteRow on Quote {
  id
  number
  status
  whyNotAcceptable
  customerName
  customerReference
  createdAt
  validUntil
  calculation {
    currency
    currencyDecimals
    totalInCents
    from
  }
}`),_f=new W(`
    query ProductToEdit($id: ID!) {
  record: product(id: $id) {
    name
    sku
    archived
    basePriceInCents
    depositInCents
    productGroup {
      id
    }
    rates {
      ...RateRow
    }
    quantityPrices {
      ...QuantityRow
    }
    seasonPrices {
      priceRuleId
      basePriceInCents
    }
    measurePrices {
      ...MeasureCharges
    }
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment RateRow on Rate {
  quantity
  period
  extra
  priceInCents
}
fragment MeasureCharges on MeasurePrice {
  name
  basis
  measures
  per
  freeUnitsPerDay
  roundUpTo
  minUnits
  tierScope
  tierMode
  tiers {
    upTo
    unitPriceInCents
    flatInCents
  }
}`),Ef=new W(`
    query GroupToEdit($id: ID!) {
  record: productGroup(id: $id) {
    name
    archived
    productType
    priceType
    pricePeriod
    minChargeLength
    chargeStep
    rateStrategy
    betweenRuns
    discountable
    taxable
    showInStore
    priceRuleset {
      id
    }
    taxCategory {
      id
    }
    priceStructure {
      id
      ...Multiples
    }
    measures {
      name
      unit
      min
      max
      step
      defaultValue
    }
    optionGroups {
      ...Choices
    }
  }
  products(filter: {productGroupId: {eq: $id}}) {
    totalCount
    nodes {
      id
      name
    }
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment MeasureCharges on MeasurePrice {
  name
  basis
  measures
  per
  freeUnitsPerDay
  roundUpTo
  minUnits
  tierScope
  tierMode
  tiers {
    upTo
    unitPriceInCents
    flatInCents
  }
}
fragment Multiples on PriceStructure {
  tileStrategy
  hour
  day
  week
  month
  year
  priceTiles {
    id
    name
    quantity
    period
    multiplier
  }
}
fragment Choices on OptionGroup {
  id
  name
  shared
  minChoices
  maxChoices
  options {
    id
    name
    excludes
    requiresOneOf
    prices {
      ...QuantityRow
    }
    measurePrices {
      ...MeasureCharges
    }
  }
}`),Rf=new W(`
    query TableColumns($id: ID!) {
  priceGrid(filter: {id: {eq: $id}}) {
    columns
  }
}
    `),Mf=new W(`
    mutation ConvertToRateCard($id: ID!) {
  convertToRateCard(productGroupId: $id) {
    revision {
      number
    }
    warnings
  }
}
    `),kf=new W(`
    query SeasonsOfRuleset($id: ID!) {
  record: priceRuleset(id: $id) {
    priceRules {
      id
      name
      seasonal
    }
  }
}
    `),Of=new W(`
    query RulesetToEdit($id: ID!) {
  record: priceRuleset(id: $id) {
    name
    description
    archived
    archivedRules: priceRules(archived: true) {
      id
      name
    }
    priceRules {
      id
      name
      ruleType
      matchStrategy
      value
      stacked
      amountInCents
      from
      till
      repeatsYearly
      fromDay
      fromTime
      tillDay
      tillTime
      charge
      time
      appliesWhen
      minDuration
      maxDuration
      minLeadTime
      maxLeadTime
      period
      length
      chargeAtMost
      exclusive
      seasonal
    }
  }
}
    `),Ff=new W(`
    query StructureToEdit($id: ID!) {
  record: priceStructure(id: $id) {
    name
    archived
    ...Multiples
  }
}
    fragment Multiples on PriceStructure {
  tileStrategy
  hour
  day
  week
  month
  year
  priceTiles {
    id
    name
    quantity
    period
    multiplier
  }
}`),Lf=new W(`
    query OptionGroupToEdit($id: ID!) {
  record: optionGroup(id: $id) {
    ...Choices
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment MeasureCharges on MeasurePrice {
  name
  basis
  measures
  per
  freeUnitsPerDay
  roundUpTo
  minUnits
  tierScope
  tierMode
  tiers {
    upTo
    unitPriceInCents
    flatInCents
  }
}
fragment Choices on OptionGroup {
  id
  name
  shared
  minChoices
  maxChoices
  options {
    id
    name
    excludes
    requiresOneOf
    prices {
      ...QuantityRow
    }
    measurePrices {
      ...MeasureCharges
    }
  }
}`),Vf=new W(`
    query BundleToEdit($id: ID!) {
  record: bundle(id: $id) {
    name
    archived
    showInStore
    bundleItems {
      id
      quantity
      discountPercentage
      product {
        id
      }
      productGroup {
        id
      }
    }
  }
}
    `),Zs=new W(`
    query PriceListToEdit($id: ID!) {
  record: priceList(id: $id) {
    name
    archived
    priority
    customerGroups
    currency
    validFrom
    validTill
    percentage
    rounding {
      ...Rounded
    }
  }
}
    fragment Rounded on PriceRounding {
  stepInCents
  endingInCents
  direction
}`),Ul=new W(`
    query Entries($id: ID!, $page: Page!) {
  record: priceList(id: $id) {
    entries(page: $page) {
      totalCount
      nodes {
        ...Entry
      }
    }
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment RateRow on Rate {
  quantity
  period
  extra
  priceInCents
}
fragment Entry on PriceListEntry {
  id
  productId
  productGroupId
  minQuantity
  percentage
  basePriceInCents
  product {
    name
  }
  productGroup {
    name
  }
  rates {
    ...RateRow
  }
  quantityPrices {
    ...QuantityRow
  }
}`),Qf=new W(`
    query EntryToEdit($id: ID!) {
  record: priceListEntry(id: $id) {
    ...Entry
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment RateRow on Rate {
  quantity
  period
  extra
  priceInCents
}
fragment Entry on PriceListEntry {
  id
  productId
  productGroupId
  minQuantity
  percentage
  basePriceInCents
  product {
    name
  }
  productGroup {
    name
  }
  rates {
    ...RateRow
  }
  quantityPrices {
    ...QuantityRow
  }
}`),Nf=new W(`
    query FeeToEdit($id: ID!) {
  record: fee(id: $id) {
    name
    archived
    mode
    beforeDiscounts
    amountInCents
    perPieceInCents
    percentage
    atLeastInCents
    atMostInCents
    waivedFromInCents
    topUpToInCents
    taxable
    taxCategoryId
    taxFollowsLines
    scope {
      ...Scoped
    }
  }
}
    fragment Scoped on LineScope {
  productGroupIds
  productTypes
}`),$f=new W(`
    query PromotionToEdit($id: ID!) {
  record: promotion(id: $id) {
    name
    archived
    percentage
    amountInCents
    minimumInCents
    minQuantity
    customerGroups
    validFrom
    validTill
    scope {
      ...Scoped
    }
  }
}
    fragment Scoped on LineScope {
  productGroupIds
  productTypes
}`),Uf=new W(`
    query CouponToEdit($id: ID!) {
  record: coupon(id: $id) {
    name: code
    code
    archived
    percentage
    amountInCents
    minimumInCents
    maxRedemptions
    validFrom
    validTill
    scope {
      ...Scoped
    }
  }
}
    fragment Scoped on LineScope {
  productGroupIds
  productTypes
}`),qf=new W(`
    query TaxToEdit {
  taxCategories {
    id
    name
    taxRates {
      name
      percentage
      compound
    }
    regionalRates {
      region
      taxRates {
        name
        percentage
        compound
      }
    }
  }
}
    `),Bf=new W(`
    query SettingsToEdit {
  settings {
    sellerName
    sellerAddress
    quoteTerms
    currency
    timeZone
    locale
    taxMode
    defaultTaxCategory {
      id
    }
    currencies {
      code
      exchangeRate
      rounding {
        ...Rounded
      }
    }
    instalments {
      name
      percentage
      amountInCents
      daysBeforePickup
    }
  }
}
    fragment Rounded on PriceRounding {
  stepInCents
  endingInCents
  direction
}`),Gf=new W(`
    query GroupsNamed($name: String!) {
  productGroups(filter: {name: {eq: $name}}, page: {size: 2}) {
    nodes {
      id
    }
  }
}
    `),Wf=new W(`
    query SavedQuote($id: ID!) {
  quote(id: $id) {
    ...QuoteRow
    ...Details
    decidedAt
    cancelledAt
    acceptedBy
    declineReason
    catalogRevision
    documentPath
    document
    calculation {
      ...Calculation
    }
    previous {
      number
      calculation {
        ...Calculation
      }
    }
    versions {
      ...QuoteRow
    }
    input {
      from
      till
      discountPercentage
      discountInCents
      couponCode
      taxExempt
      depositType
      depositValue
      customerName
      customerReference
      note
      validUntil
      context {
        customerGroups
        currency
        at
      }
      feeIds
      declinedFeeIds
      waivedFeeIds
      instalments {
        name
        percentage
        amountInCents
        daysBeforePickup
      }
      lines {
        itemId
        quantity
        optionIds
        measures {
          name
          value
        }
        bundleChoices {
          bundleItemId
          productId
        }
        from
        till
        name
        priceEachInCents
        discountable
        taxable
        taxCategoryId
        units
        unit
        description
        discountPercentage
        agreedPriceInCents
      }
    }
  }
}
    fragment Calculation on QuoteCalculation {
  fingerprint
  currency
  currencyDecimals
  taxMode
  taxExempt
  taxRegion
  subtotalInCents
  promotion {
    name
  }
  promotionInCents
  missedPromotions {
    name
    missingInCents
    missingQuantity
  }
  fees {
    feeId
    name
    explanation {
      description
    }
    priceInCents
  }
  instalments {
    name
    amountInCents
    dueAt
  }
  discountInCents
  couponCode
  couponInCents
  exemptedTaxInCents
  netInCents
  taxInCents
  totalInCents
  depositInCents
  payableInCents
  taxValues {
    name
    percentage
    taxInCents
  }
  lines {
    itemId
    name
    quantity
    chargeLabel
    followsLength
    priceEachInCents
    priceInCents
    priceList {
      name
    }
    measures {
      name
      unit
      value
    }
    measureCharges {
      name
      priceInCents
    }
    options {
      name
    }
    children {
      name
      quantity
      priceList {
        name
      }
    }
  }
}
fragment Details on Quote {
  customerName
  customerReference
  note
  validUntil
  detailsVersion
}
fragment QuoteRow on Quote {
  id
  number
  status
  whyNotAcceptable
  customerName
  customerReference
  createdAt
  validUntil
  calculation {
    currency
    currencyDecimals
    totalInCents
    from
  }
}`),Hf=new W(`
    mutation AcceptQuote($id: ID!, $acceptedBy: String, $detailsVersion: String!) {
  acceptQuote(id: $id, acceptedBy: $acceptedBy, detailsVersion: $detailsVersion) {
    id
  }
}
    `),Kf=new W(`
    mutation DeclineQuote($id: ID!, $declineReason: String) {
  declineQuote(id: $id, declineReason: $declineReason) {
    id
  }
}
    `),jf=new W(`
    mutation CancelQuote($id: ID!) {
  cancelQuote(id: $id) {
    id
  }
}
    `),ql=new W(`
    query Catalog {
  role
  catalogRevision
  knownCurrencies {
    code
    decimals
  }
  settings {
    id
    sellerName
    currency
    currencyDecimals
    timeZone
    locale
    taxMode
    currencies {
      code
      decimals
    }
  }
}
    `),ei=new W(`
    query DraftStanding($id: ID!) {
  draft(id: $id) {
    id
    name
    status
    publishAt
    version
  }
}
    `),zf=new W(`
    query RevisionTime($number: Int!) {
  revision(number: $number) {
    createdAt
  }
}
    `),Yf=new W(`
    mutation UndoRevision($number: Int!) {
  undoRevision(number: $number) {
    number
  }
}
    `),Jf=new W(`
    mutation CreateDraft($name: String!) {
  createDraft(input: {name: $name}) {
    id
  }
}
    `),ti=new W(`
    query UnfinishedDrafts {
  open: drafts(status: OPEN, page: {size: 100}) {
    nodes {
      id
      name
    }
  }
  scheduled: drafts(status: SCHEDULED, page: {size: 100}) {
    nodes {
      id
      name
    }
  }
  failed: drafts(status: FAILED, page: {size: 100}) {
    nodes {
      id
      name
    }
  }
}
    `),Xf=new W(`
    query Search($text: String!) {
  bySku: products(filter: {sku: {eq: $text}}) {
    nodes {
      ...Listed
    }
  }
  byWords: products(
    filter: {search: $text}
    sort: [{field: NAME}]
    page: {size: 50}
  ) {
    totalCount
    nodes {
      ...Listed
    }
  }
  bundles(filter: {search: $text}, sort: [{field: NAME}], page: {size: 20}) {
    totalCount
    nodes {
      id
      name
    }
  }
}
    fragment Listed on Product {
  id
  name
  sku
  productGroup {
    name
  }
}`),Bl=new W(`
    mutation Import($input: ImportInput!) {
  importCatalog(input: $input) {
    applied
    revision {
      number
    }
    columns {
      file
      sheet
      header
      meaning
      example
    }
    changes {
      action
      kind
      name
      sku
      detail
      oldPriceInCents
      newPriceInCents
      currency
    }
    warnings {
      ...Placed
    }
    errors {
      ...Placed
    }
  }
}
    fragment Placed on ImportProblem {
  file
  sheet
  row
  column
  path
  value
  message
}`),Zf=new W(`
    query Export($format: ExportFormat!, $list: ID) {
  exportCatalog(format: $format, priceListId: $list) {
    contentBase64
    warnings
  }
}
    `),Gl=new W(`
    query Webhooks {
  webhooks {
    id
    url
    eventTypes
    failed: deliveries(status: FAILED) {
      totalCount
    }
  }
}
    `),ey=new W(`
    query Deliveries($page: Page!, $status: WebhookDeliveryStatus) {
  webhooks {
    id
    deliveries(status: $status, page: $page) {
      totalCount
      nodes {
        status
        attempts
        error
        nextAttemptAt
        event {
          id
          type
          createdAt
        }
      }
    }
  }
}
    `),ty=new W(`
    mutation CreateWebhook($input: WebhookInput!) {
  createWebhook(input: $input) {
    secret
  }
}
    `),Wl=new W(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id)
}
    `),ry=new W(`
    mutation Redeliver($webhookId: ID!, $eventId: ID!) {
  redeliver(webhookId: $webhookId, eventId: $eventId) {
    status
  }
}
    `);var fC=["price","plot","quantity","calendar","findings","quote","quotes","start","grid","catalog","edit","webhooks","upload","drafts","review","history"],yC=["kind","id","of","new","item","from","till","length","quantity","options","span","rules","bare","case","fill","year","saved","currency","groups","at","q","list","archived","status","page","draft","asOf"],Ma=e=>`measure.${e}`,ni=e=>Object.keys(e).flatMap(t=>/^measure\.(.*)/s.exec(t)?.[1]??[]),Lo=(e=[])=>Object.fromEntries(e.map(({name:t,value:r})=>[Ma(t),r])),ny=e=>[...yC,...e.filter(t=>t.startsWith("measure."))];function ri(){let[e,t]=location.hash.split("?"),r=new URLSearchParams(t),n=ny([...r.keys()]).filter(i=>r.has(i)),a=fC.find(i=>e===`#/${i}`)??"price",s=Object.fromEntries(n.map(i=>[i,r.get(i)]));return oi.includes(a)||delete s.asOf,{view:a,params:s}}var oy={currency:void 0,groups:void 0,at:void 0},oi=["price","plot","quantity","calendar"];function J(e,t={}){let{currency:r,groups:n,at:a,draft:s,asOf:i}=ri().params,u={currency:r,groups:n,at:a,draft:s,asOf:oi.includes(e)&&t.item?i:void 0,...t},l=ny(Object.keys(u)).flatMap(p=>u[p]===void 0?[]:[[p,u[p]]]),c=new URLSearchParams(l).toString().replaceAll("%3A",":").replaceAll("%2C",",");return c?`#/${e}?${c}`:`#/${e}`}function Hl(e){let{view:t,params:r}=ri();return J(t,{...r,...e})}function Ae(e){history.replaceState(null,"",Hl(e)),dispatchEvent(new Event("hashchange"))}function ai(){let[e,t]=F(ri);return ue(()=>{let r=()=>t(ri());return addEventListener("hashchange",r),()=>removeEventListener("hashchange",r)},[]),e}function pr(e=""){return e.split(",").flatMap(t=>/^[1-9]\d{0,9}$/.test(t)?[Number(t)]:[])}function ay(){let{data:e}=ce("blocked drafts",null,n=>M(Jm,{},Je(n))),t=e?.scheduled.nodes.filter(({conflicts:n})=>n.totalCount>0)??[],r=n=>a=>o("p",{class:"callout warning blocked",role:"status",children:["\u201C",a.name,"\u201D ",n," ",o("a",{href:J("review",{id:a.id}),children:"Review it"})]},a.id);return o(O,{children:[t.map(r("will not go live at its time, since it conflicts with a live change.")),e?.failed.nodes.map(r("did not go live at its time."))]})}var Vo="Enter a number such as 7.5 or 7,5, with up to 6 decimals.";function Rr(e,t=6){let[,r,n=""]=new RegExp(`^(\\d{0,16})(?:[.,](\\d{0,${t}})0*)?$`).exec(e.trim())??[];if(!(!r&&!n))return`${BigInt(r||0)}.${n}`.replace(/\.?0*$/,"")}function Kl(e,t,r){let n=e.trim(),[,a,s,i=""]=/^([1-9]\d{0,2}([\s.,'’])\d{3}(?:\2\d{3})*)([.,]\d*)?$/.exec(n)??[];if(!a||!s)return Rr(n,t);let u=/^\d+[.,]\d{3}$/.test(n);if(u&&t>=3)return Rr(n,t);if(!(i.startsWith(s)||u&&s!==r))return Rr(a.replaceAll(s,"")+i,t)}function On(e,t){let[r,n=""]=e.split("."),a=n.length-t,s=(r+n+"0".repeat(Math.max(0,-a))).padStart(Math.max(0,a)+1,"0"),i=s.length-Math.max(0,a);return`${BigInt(s.slice(0,i))}.${s.slice(i)}`.replace(/\.?0*$/,"")}function si(e,t){let r=BigInt(On(t,6));return On(String((BigInt(On(e,6))+r-1n)/r*r),-6)}var jl=2;function ka(e,t){return`${BigInt(e)}e-${t}`}function Oa(e,t){return(2n*(BigInt(e)*10n**BigInt(jl))+BigInt(t))/(2n*BigInt(t))}function zl(e,{currency:t,currencyDecimals:r}){let n=I=>({minimumFractionDigits:I,maximumFractionDigits:I}),a=I=>new Intl.NumberFormat(e,{style:"currency",currency:t,...n(r),...I}),s=a({}),i=a({signDisplay:"exceptZero"}),u=a({maximumFractionDigits:r+jl}),l=a({maximumFractionDigits:20}),c=a({trailingZeroDisplay:"stripIfInteger"}),p=new Intl.NumberFormat(e,{maximumFractionDigits:6}),d=I=>{let w=new Intl.DateTimeFormat(e,{...I,timeZone:"UTC",calendar:"gregory"});return A=>w.format(1e3*(typeof A=="string"?et(A):A))},m={weekday:"short",day:"numeric",month:"short"},f={hour:"2-digit",minute:"2-digit"},y=new Intl.NumberFormat(e,{numberingSystem:"latn"}).formatToParts(12345675e-1),b=I=>y.find(w=>w.type===I)?.value??"",x=b("decimal")===","?",":".",C=s.formatToParts(0).find(I=>I.type==="currency").value,D=[t,C,a({currencyDisplay:"narrowSymbol"}).formatToParts(0).find(I=>I.type==="currency").value];return{symbol:C,typed:I=>I.replace(".",x),exactMoney:I=>l.format(`${I}e-${r}`),typedMoney(I){let[w,A=""]=On(String(I),-r).split(".");return[w,A.padEnd(r,"0")].filter(Boolean).join(x)},readMoney(I,w=0){let A=D.reduce((g,v)=>g.replace(v,""),I),h=Kl(A,r+w,b("group"));return h&&On(h,r)},readWhole:I=>Kl(I,0,b("group")),units:I=>l.format(I),money:I=>s.format(ka(I,r)),moneyIn:({currency:I,currencyDecimals:w},A)=>a({currency:I,...n(w)}).format(ka(A,w)),signedMoney:I=>i.format(ka(I,r)),shortMoney:I=>c.format(ka(I,r)),fineMoney:I=>u.format(ka(I,r+jl)),number:I=>p.format(I),date:d({...m,year:"numeric"}),dateTime:d({...m,...f}),fullDateTime:d({...m,year:"numeric",...f}),dayOfMonth:d({day:"numeric",month:"short"}),dayOfWeek:d({weekday:"short",day:"numeric"}),weekdayLetter:d({weekday:"narrow"}),month:d({month:"long"}),clock:d(f)}}async function ii(e,t){let r={scope:{},signal:t},n=await M(ql,{},r),[a]=n.role==="STOREFRONT"?[]:pr(e.asOf),s=n.role==="ADMIN"?e.draft:void 0,[i,u]=await Promise.all([s?M(ei,{id:s},r):void 0,a?M(zf,{number:a},r):void 0]),c=i?.draft&&!["PUBLISHED","DISCARDED"].includes(i.draft.status)?i.draft:void 0,p=u?.revision?.createdAt,d=p?{asOf:a}:{draft:c?.id},m=p||c?await M(ql,{},{scope:d,signal:t}):n,f=e.draft&&!c?"draft":e.asOf&&!p?"past":void 0;return{...m,scope:d,draft:c,pastAt:p,missed:f}}function sy({settings:e,role:t,knownCurrencies:r,...n}){let a=new Map([[e.currency,zl(e.locale,e)]]),s=c=>{let p=r.find(d=>d.code===c);return p&&!a.has(p.code)&&a.set(p.code,zl(e.locale,{currency:p.code,currencyDecimals:p.decimals})),a.get(p?.code??e.currency)},i=c=>c.replace(/\b([A-Z]{3}) (-?\d+(?:\.\d+)?)/g,(p,d,m)=>r.some(f=>f.code===d)?s(d).units(m):p),[u,l]=[t!=="STOREFRONT",t==="ADMIN"];return{...e,...n,knownCurrencies:r,role:t,staff:u,admin:l,format:s(),formatIn:s,withAmounts:i}}var Yl=Ye(void 0),N=()=>Ve(Yl);var gC="No answer came, so it may or may not have been done. What you entered is kept: try again.";function vt(){let{scope:e}=Ft(),t=Pa(),r=Z(),[{busy:n,failure:a},s]=F({busy:!1}),i=async l=>{if(r.current)return;let{signal:c}=r.current=new AbortController;s({busy:!0});let p=await l({scope:e,signal:c}).then(()=>{},d=>He.of(c.aborted?gC:d));t.invalidateQueries(),r.current=void 0,s({busy:!1,failure:p})},u=()=>s(l=>l.failure?{busy:l.busy}:l);return{busy:n,slow:ao(n),failure:a,run:i,giveUp:()=>r.current?.abort(),clear:u}}var hC={from:"pickup",till:"return",length:"rental length",chargeLength:"rental length",periods:"period",quantity:"quantity",optionIds:"options",itemId:"item",itemIds:"item",productId:"item",bundleId:"item",search:"search",lines:"quote",name:"name",customerName:"customer's name",customerReference:"reference",note:"note",percentage:"percentage",discountPercentage:"discount",couponCode:"coupon code",customerGroups:"customer groups",currency:"currency",at:"time of the order",validUntil:"\u201CValid until\u201D date",url:"address",format:"export"},bC=[[/ \(\d+ seconds\)|; set (the other|them) to null|; set stacked to false|, as in --column "[^"]*"/g,""],[/ with --column "[^"]*"/g," under \u201CColumns\u201D"],[/" \([^()]*\)(?= was )/g,'"'],[/ was (changed from|set to) .*? (?=(in|after) revision \d|after the draft)/g," was changed "],[/\b(priceTiles|priceRules|options|bundleItems)\.\S+\.(?=\w+\b)/g,""],[/\b(in|after) revision (?=\d)/g,"$1 change no. "]],SC=[[/(with )?--column/g,"under \u201CColumns\u201D"],[/--rate-tables best-rate/g,"\u201CBest rate\u201D"],[/--rate-tables/g,"the choice for rate tables"],[/--(price-list|currency|time-zone|encoding|markup|product|option-group)\b/g,"the \u201C$1\u201D setting"],[/\bmust be after from$/g,"must be after the start"],[/\bgive its dates, or a length$/g,"enter the pickup and the return"],[/\bin value\b/g,""],[/\bcustomerName\b/g,"customer"],[/\bchargeAtMost\b/g,"the time that it charges"],[/\b(startQty|minQuantity)\b/g,"first quantity"],[/\bendQty\b/g,"last quantity"],[/\bpriceTiles\b/g,"rates"],[/\bquantityPrices\b/g,"run sizes"],[/\barchivedAt\b/g,"archived"],[/\bpriceRuleset(Id)?\b/g,"rules"],[/\bset the (tile|rate) strategy to CHEAPEST\b/g,"let a rental take the best rate"],[/\btile(s?)\b/g,"rate$1"],[/\bundo that change first$/g,"first undo what changed it since, which its own history shows"],[/\bunschedule it\b/g,"take it off the schedule"],[/\bbelow (atLeastInCents|min)$/g,"below \u201CAt least\u201D"],[/\bmatch strategy to OVERLAP\b/g,"\u201CCounts\u201D to \u201Cthe time inside it\u201D"]],IC=/^(is|was|has|must|cannot|makes|asks) /,Lt=e=>e.charAt(0).toUpperCase()+e.slice(1),dt=e=>Lt(e).replace(/[^.?!]$/,"$&."),Jl=e=>e.replace(/InCents$|Ids?$/,"").replace(/([a-z])([A-Z])/g,"$1 $2").replaceAll("_"," ").toLowerCase().replace(/^min /,"minimum ").replace(/^max /,"maximum ");function qt(e){return bC.reduce((r,[n,a])=>r.replace(n,a),e).replace(/("(?:[^"\\]|\\.)*"|“[^”]*”)|[^"“]+/g,(r,n)=>n?r:SC.reduce((a,[s,i])=>a.replace(s,i),r).replace(/\b[a-z]+(?:[A-Z][a-z]+)+\b|\b[A-Z]+(?:_[A-Z]+)+\b/g,Jl))}var Fa=({message:e,extensions:t})=>t?.field?.length?e.replace(/^([\w.[\]]+: )+/,""):e;function Qo(e){let{extensions:t}=e,r=t?.field?.findLast(u=>typeof u=="string"),n=qt(Fa(e).replace(/^must be after from$/,"must be after the pickup"));if(!r)return dt(n);let a=t?.field?.[0]==="changes",s=a?void 0:hC[r];if(IC.test(n))return dt(`${s?`the ${s}`:a?"it":"the request"} ${n}`);let i=t?.code==="NO_PRICE"&&s==="item";return dt(s&&!i?`${s}: ${n}`:n)}var Xe=e=>t=>{t.detail<2&&e()};function pe({answer:e,keepsStale:t,children:r}){let{data:n,failure:a,pending:s,slow:i,retry:u}=e;return i&&!t?o("div",{class:"answer",children:o(La,{button:"Try again",onClick:u})}):o("div",{class:"answer","aria-busy":s,children:[i&&o(La,{button:"Try again",onClick:u}),a&&o(No,{failure:a,onRetry:u}),n!==void 0&&r(n),!a&&n===void 0&&o("div",{class:"loading",role:"status","aria-label":"Loading"})]})}function La({button:e,onClick:t}){return o(Vt,{children:[o("p",{children:"The server is taking a long time to answer."}),o("button",{type:"button",class:"button",onClick:t,children:e})]})}function Pt({action:e,failure:t=e.failure}){return e.slow?o(La,{button:"Stop waiting",onClick:e.giveUp}):t?o(No,{failure:t}):null}function No({failure:e,onRetry:t}){let r=e.problems.some(kn),n=new Set(e.problems.map(Qo));return o(Vt,{children:[[...n].map(a=>o("p",{children:a})),r&&t&&o("button",{type:"button",class:"button",onClick:t,children:"Try again"})]})}function Vt({children:e}){return o("div",{class:"alert",role:"alert",children:e})}function Fe({title:e,children:t}){return o("div",{class:"empty",children:[o("strong",{children:e}),o("p",{children:t})]})}function se({title:e,aside:t,children:r}){return o("section",{class:"card","aria-label":e,children:[o("header",{children:[o("h2",{children:e}),t]}),r]})}function Qe({title:e,aside:t,children:r}){let n=Z(null);return ue(()=>{document.title=`${e} \xB7 Ratebook`,scrollTo(0,0),n.current?.focus({preventScroll:!0})},[e]),o("header",{class:"heading",children:[o("h1",{ref:n,tabIndex:-1,children:e}),t&&o("div",{class:"actions",children:t}),r&&o("p",{children:r})]})}function It({label:e,children:t}){return o("label",{class:"field",children:[o("span",{children:e}),t]})}function $o({label:e,params:t}){let r=n=>Ae({q:n||void 0,page:void 0});return o("input",{type:"search","aria-label":e,placeholder:e,maxLength:200,value:t.q??"",onInput:n=>r(n.currentTarget.value)})}function Fn({on:e,onChange:t,children:r}){return o("label",{class:"toggle",children:[o("input",{type:"checkbox",checked:e,onChange:n=>t(n.currentTarget.checked)}),r]})}function hr({label:e,amount:t,kind:r}){return o("tr",{class:r,children:[o("th",{scope:"row",children:e}),o("td",{class:"amount",children:t})]})}var Xl=3,iy=new EventTarget,Zl;function Dt(e){Zl=e,iy.dispatchEvent(new Event("told"))}ko(()=>Dt());async function ec(e,t,r=!1){let{undoRevision:n}=await M(Yf,{number:e},Je(t));Dt(n?{text:r?"Done again.":"Undone.",revision:n,isUndo:!r}:{text:"There was nothing left to undo."})}function uy(){let{draft:e,withAmounts:t}=N(),r=vt(),[n,a]=F(Zl);ue(()=>{let l=()=>(a(Zl),r.clear()),c=new AbortController;return iy.addEventListener("told",l,{signal:c.signal}),addEventListener("click",({target:p})=>p.closest("a")&&Dt(),{signal:c.signal}),()=>c.abort()},[]);let{text:s,revision:i,warnings:u=[]}=n??{};return o("section",{class:"notices","aria-label":"Notice","aria-live":"polite",children:n&&o("div",{class:"card",children:[o("div",{class:"actions",children:[o("strong",{children:[s," ",e&&i===null&&`It is in the draft \u201C${e.name}\u201D.`]}),i&&o("button",{class:"button",onClick:Xe(()=>r.run(l=>ec(i.number,l,n.isUndo))),children:n.isUndo?"Redo":"Undo"}),o("button",{class:"remove","aria-label":"Dismiss",onClick:()=>Dt(),children:"\xD7"})]}),u.slice(0,Xl).map(l=>o("p",{class:"note",children:t(qt(l))})),u.length>Xl&&o("p",{class:"note",children:["And ",u.length-Xl," more such warnings."]}),o(Pt,{action:r})]})})}function ly(e){let{refused:t,onKey:r,onCancel:n}=e,a=Z(null);return ue(()=>a.current?.focus(),[]),o("main",{class:"page narrow",children:o("form",{class:"card stack",onSubmit:i=>{i.preventDefault(),r(a.current.value)},children:[o(Qe,{title:t?"This server needs an API key":"Use an API key",children:["An admin key opens every screen, and a sales key all that change no price. Whoever runs the server makes one with ",o("code",{children:"ratebook keys create --role admin"}),"."]}),t&&$r()&&o(Vt,{children:Rm(t)}),o(It,{label:"API key",children:o("input",{ref:a,type:"password",required:!0,pattern:Am,autocomplete:"off"})}),o("div",{class:"actions",children:[o("button",{class:"button primary",children:"Use key"}),$r()&&o("button",{class:"button",type:"button",onClick:()=>r(""),children:"Forget key"}),!t&&o("button",{class:"button",type:"button",onClick:n,children:"Cancel"})]}),o("p",{class:"note",children:"This browser keeps the key, for the explorer and the playground, until you forget it. That also forgets the changes that you have not saved."})]})})}function by(e,t){for(var r in t)e[r]=t[r];return e}function rc(e,t){for(var r in e)if(r!=="__source"&&!(r in t))return!0;for(var n in t)if(n!=="__source"&&e[n]!==t[n])return!0;return!1}function Sy(e,t){var r=t(),n=F({t:{__:r,u:t}}),a=n[0].t,s=n[1];return ue(function(){a.__=r,a.u=t,tc(a)&&s({t:a})},[e,r,t]),ct(function(){return tc(a)&&s({t:a}),e(function(){tc(a)&&s({t:a})})},[e]),r}function tc(e){try{return!((t=e.__)===(r=e.u())&&(t!==0||1/t==1/r)||t!=t&&r!=r)}catch{return!0}var t,r}function Iy(e){e()}function Cy(e){return e}function wy(){return[!1,Iy]}var xy=ue;function nc(e,t){this.props=e,this.context=t}function Ln(e,t){function r(a){var s=this.props.ref;return s!=a.ref&&s&&(typeof s=="function"?s(null):s.current=null),t?!t(this.props,a)||s!=a.ref:rc(this.props,a)}function n(a){return this.shouldComponentUpdate=r,Nr(e,a)}return n.displayName="Memo("+(e.displayName||e.name)+")",n.__f=n.prototype.isReactComponent=!0,n.type=e,n}(nc.prototype=new Er).isPureReactComponent=!0,nc.prototype.shouldComponentUpdate=function(e,t){return rc(this.props,e)||rc(this.state,t)};var cy=Pe.__b;Pe.__b=function(e){e.type&&e.type.__f&&e.ref&&(e.props.ref=e.ref,e.ref=null),cy&&cy(e)};var CC=typeof Symbol<"u"&&Symbol.for&&Symbol.for("react.forward_ref")||3911;function li(e){function t(r){var n=by({},r);return delete n.ref,e(n,r.ref||null)}return t.$$typeof=CC,t.render=e,t.prototype.isReactComponent=t.__f=!0,t.displayName="ForwardRef("+(e.displayName||e.name)+")",t}var py=function(e,t){return e==null?null:Yr(Yr(e).map(t))},wC={map:py,forEach:py,count:function(e){return e?Yr(e).length:0},only:function(e){var t=Yr(e);if(t.length!==1)throw"Children.only";return t[0]},toArray:Yr},xC=Pe.__e;Pe.__e=function(e,t,r,n){if(e.then){for(var a,s=t;s=s.__;)if((a=s.__c)&&a.__c)return t.__e==null&&(t.__e=r.__e,t.__k=r.__k||[]),a.__c(e,t)}xC(e,t,r,n)};var dy=Pe.unmount;function vy(e,t,r){return e&&(e.__c&&e.__c.__H&&(e.__c.__H.__.forEach(function(n){typeof n.__c=="function"&&n.__c()}),e.__c.__H=null),(e=by({},e)).__c!=null&&(e.__c.__P===r&&(e.__c.__P=t),e.__c.__e=!0,e.__c=null),e.__k=e.__k&&e.__k.map(function(n){return vy(n,t,r)})),e}function Py(e,t,r){return e&&r&&(e.__v=null,e.__k=e.__k&&e.__k.map(function(n){return Py(n,t,r)}),e.__c&&e.__c.__P===t&&(e.__e&&r.appendChild(e.__e),e.__c.__e=!0,e.__c.__P=r)),e}function ui(){this.__u=0,this.o=null,this.__b=null}function Dy(e){var t=e.__&&e.__.__c;return t&&t.__a&&t.__a(e)}function vC(e){var t,r,n,a=null;function s(i){if(t||(t=e()).then(function(u){u&&(a=u.default||u),n=!0},function(u){r=u,n=!0}),r)throw r;if(!n)throw t;return a?Nr(a,i):null}return s.displayName="Lazy",s.__f=!0,s}function Va(){this.i=null,this.l=null}Pe.unmount=function(e){var t=e.__c;t&&(t.__z=!0),t&&t.__R&&t.__R(),t&&32&e.__u&&(e.type=null),dy&&dy(e)},(ui.prototype=new Er).__c=function(e,t){var r=t.__c,n=this;n.o==null&&(n.o=[]),n.o.push(r);var a=Dy(n.__v),s=!1,i=function(){s||n.__z||(s=!0,r.__R=null,a?a(l):l())};r.__R=i;var u=r.__P;r.__P=null;var l=function(){if(!--n.__u){if(n.state.__a){var c=n.state.__a;n.__v.__k[0]=Py(c,c.__c.__P,c.__c.__O)}var p;for(n.setState({__a:n.__b=null});p=n.o.pop();)p.__P=u,p.forceUpdate()}};n.__u++||32&t.__u||n.setState({__a:n.__b=n.__v.__k[0]}),e.then(i,i)},ui.prototype.componentWillUnmount=function(){this.o=[]},ui.prototype.render=function(e,t){if(this.__b){if(this.__v.__k){var r=document.createElement("div"),n=this.__v.__k[0].__c;this.__v.__k[0]=vy(this.__b,r,n.__O=n.__P)}this.__b=null}var a=t.__a&&Nr(O,null,e.fallback);return a&&(a.__u&=-33),[Nr(O,null,t.__a?null:e.children),a]};var my=function(e,t,r){if(++r[1]===r[0]&&e.l.delete(t),e.props.revealOrder&&(e.props.revealOrder[0]!=="t"||!e.l.size))for(r=e.i;r;){for(;r.length>3;)r.pop()();if(r[1]<r[0])break;e.i=r=r[2]}};function PC(e){return this.getChildContext=function(){return e.context},e.children}function DC(e){var t=this,r=e.h;if(t.componentWillUnmount=function(){En(null,t.v),t.v=null,t.h=null},t.h&&t.h!==r&&t.componentWillUnmount(),!t.v){for(var n=t.__v;n!==null&&!n.__m&&n.__!==null;)n=n.__;t.h=r,t.v={nodeType:1,parentNode:r,childNodes:[],__k:{__m:n.__m},contains:function(){return!0},namespaceURI:r.namespaceURI,insertBefore:function(a,s){this.childNodes.push(a),t.h.insertBefore(a,s)},removeChild:function(a){this.childNodes.splice(this.childNodes.indexOf(a)>>>1,1),t.h.removeChild(a)}}}En(Nr(PC,{context:t.context},e.__v),t.v)}function oc(e,t){var r=Nr(DC,{__v:e,h:t});return r.containerInfo=t,r}(Va.prototype=new Er).__a=function(e){var t=this,r=Dy(t.__v),n=t.l.get(e);return n[0]++,function(a){var s=function(){t.props.revealOrder?(n.push(a),my(t,e,n)):a()};r?r(s):s()}},Va.prototype.render=function(e){this.i=null,this.l=new Map;var t=Yr(e.children);e.revealOrder&&e.revealOrder[0]==="b"&&t.reverse();for(var r=t.length;r--;)this.l.set(t[r],this.i=[1,0,this.i]);return e.children},Va.prototype.componentDidUpdate=Va.prototype.componentDidMount=function(){var e=this;this.l.forEach(function(t,r){my(e,r,t)})};var Ay=typeof Symbol<"u"&&Symbol.for&&Symbol.for("react.element")||60103,AC=/^(?:accent|alignment|arabic|baseline|cap|clip(?!PathU)|color|dominant|fill|flood|font|glyph(?!R)|horiz|image(!S)|letter|lighting|marker(?!H|W|U)|overline|paint|pointer|shape|stop|strikethrough|stroke|text(?!L)|transform|underline|unicode|units|v|vector|vert|word|writing|x(?!C))[A-Z]/,TC=/^on(Ani|Tra|Tou|BeforeInp|Compo)/,_C=/[A-Z0-9]/g,EC=typeof document<"u",RC=function(e){return(typeof Symbol<"u"&&typeof Symbol()=="symbol"?/fil|che|rad/:/fil|che|ra/).test(e)};function MC(e,t,r){return t.__k==null&&(t.textContent=""),En(e,t),typeof r=="function"&&r(),e?e.__c:null}function kC(e,t,r){return bl(e,t),typeof r=="function"&&r(),e?e.__c:null}Er.prototype.isReactComponent=!0,["componentWillMount","componentWillReceiveProps","componentWillUpdate"].forEach(function(e){Object.defineProperty(Er.prototype,e,{configurable:!0,get:function(){return this["UNSAFE_"+e]},set:function(t){Object.defineProperty(this,e,{configurable:!0,writable:!0,value:t})}})});var fy=Pe.event;Pe.event=function(e){return fy&&(e=fy(e)),e.persist=function(){},e.isPropagationStopped=function(){return this.cancelBubble},e.isDefaultPrevented=function(){return this.defaultPrevented},e.nativeEvent=e};var ac,OC={configurable:!0,get:function(){return this.class}},yy=Pe.vnode;Pe.vnode=function(e){typeof e.type=="string"&&(function(t){var r=t.props,n=t.type,a={},s=n.indexOf("-")==-1;for(var i in r){var u=r[i];if(!(i==="value"&&"defaultValue"in r&&u==null||EC&&i==="children"&&n==="noscript"||i==="class"||i==="className")){var l=i.toLowerCase();i==="defaultValue"&&"value"in r&&r.value==null?i="value":i==="download"&&u===!0?u="":l==="translate"&&u==="no"?u=!1:l[0]==="o"&&l[1]==="n"?l==="ondoubleclick"?i="ondblclick":l!=="onchange"||n!=="input"&&n!=="textarea"||RC(r.type)?l==="onfocus"?i="onfocusin":l==="onblur"?i="onfocusout":TC.test(i)&&(i=l):l=i="oninput":s&&AC.test(i)?i=i.replace(_C,"-$&").toLowerCase():u===null&&(u=void 0),l==="oninput"&&a[i=l]&&(i="oninputCapture"),a[i]=u}}n=="select"&&(a.multiple&&Array.isArray(a.value)&&(a.value=Yr(r.children).forEach(function(c){c.props.selected=a.value.indexOf(c.props.value)!=-1})),a.defaultValue!=null&&(a.value=Yr(r.children).forEach(function(c){c.props.selected=a.multiple?a.defaultValue.indexOf(c.props.value)!=-1:a.defaultValue==c.props.value}))),r.class&&!r.className?(a.class=r.class,Object.defineProperty(a,"className",OC)):r.className&&(a.class=a.className=r.className),t.props=a})(e),e.$$typeof=Ay,yy&&yy(e)};var gy=Pe.__r;Pe.__r=function(e){gy&&gy(e),ac=e.__c};var hy=Pe.diffed;Pe.diffed=function(e){hy&&hy(e);var t=e.props,r=e.__e;r!=null&&e.type==="textarea"&&"value"in t&&t.value!==r.value&&(r.value=t.value==null?"":t.value),ac=null};var FC={ReactCurrentDispatcher:{current:{readContext:function(e){return ac.__n[e.__c].props.value},useCallback:cn,useContext:Ve,useDebugValue:Cl,useDeferredValue:Cy,useEffect:ct,useId:xr,useImperativeHandle:va,useInsertionEffect:xy,useLayoutEffect:ue,useMemo:at,useReducer:As,useRef:Z,useState:F,useSyncExternalStore:Sy,useTransition:wy}}};function LC(e){return Nr.bind(null,e)}function ci(e){return!!e&&e.$$typeof===Ay}function VC(e){return ci(e)&&e.type===O}function QC(e){return!!e&&typeof e.displayName=="string"&&e.displayName.indexOf("Memo(")==0}function NC(e){return ci(e)?Qd.apply(null,arguments):e}function $C(e){return!!e.__k&&(En(null,e),!0)}function UC(e){return e&&(e.base||e.nodeType===1&&e)||null}var qC=function(e,t){return e(t)},Uo=function(e,t){var r,n=Pe.debounceRendering;Pe.debounceRendering=function(s){r=s};try{var a=e(t);return r&&r(),a}finally{Pe.debounceRendering=n}},BC=ci,ne={useState:F,useId:xr,useReducer:As,useEffect:ct,useLayoutEffect:ue,useInsertionEffect:xy,useTransition:wy,useDeferredValue:Cy,useSyncExternalStore:Sy,startTransition:Iy,useRef:Z,useImperativeHandle:va,useMemo:at,useCallback:cn,useContext:Ve,useDebugValue:Cl,version:"18.3.1",Children:wC,render:MC,hydrate:kC,unmountComponentAtNode:$C,createPortal:oc,createElement:Nr,createContext:Ye,createFactory:LC,cloneElement:NC,createRef:yl,Fragment:O,isValidElement:ci,isElement:BC,isFragment:VC,isMemo:QC,findDOMNode:UC,Component:Er,PureComponent:nc,memo:Ln,forwardRef:li,flushSync:Uo,unstable_batchedUpdates:qC,StrictMode:O,Suspense:ui,SuspenseList:Va,lazy:vC,__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED:FC};function Vn({title:e,onClose:t,children:r}){let n=Z(null),a=xr();ue(()=>{let u=n.current;return u.showModal(),()=>u.close()},[]);let s=Z(!1);return oc(o("dialog",{ref:n,class:"card dialog","aria-labelledby":a,onClickCapture:u=>{u.detail<2?s.current=!0:s.current||(u.preventDefault(),u.stopPropagation())},onClose:()=>t?t():n.current?.showModal(),children:[o("h2",{id:a,children:e}),r]}),document.body)}function pi({title:e,onClose:t,children:r}){return o(Vn,{title:e,onClose:t,children:[r,o("div",{class:"actions",children:o("button",{type:"button",class:"button",onClick:t,children:"Cancel"})})]})}function gt(e){let{title:t,button:r,otherwise:n="Cancel",act:a,onClose:s,children:i}=e,u=vt();return o(Vn,{title:t,onClose:s,children:o("form",{class:"stack",onSubmit:c=>{c.preventDefault(),u.run(async p=>await a(p)!==!1&&s())},children:[i,o(Pt,{action:u}),o("div",{class:"actions",children:[o("button",{class:"button primary","aria-disabled":u.busy,children:r}),o("button",{class:"button",type:"button",onClick:s,children:n})]})]})})}function Re(e){let[t,r]=F(!1);return o(O,{children:[o("button",{type:"button",class:e.class??"button","aria-label":e.name,hidden:e.hidden,"aria-haspopup":"dialog",onClick:()=>r(!0),children:e.label}),t&&e.children(()=>r(!1))]})}function qo({onMade:e,onClose:t}){let[r,n]=F(""),a=Z(new Set).current;return o(gt,{title:"Start a draft",button:"Start the draft",act:async i=>{let u=a.has(r)?(await M(ti,{},Je(i))).open.nodes:[];a.add(r);let l=u.find(c=>c.name===r.trim());e((l??(await M(Jf,{name:r},Je(i))).createDraft).id)},onClose:t,children:[o("p",{children:"A draft gathers changes while the live prices stay as they are. Publish it at once, or on a date."}),o(It,{label:"What is it for?",children:o("input",{required:!0,maxLength:200,placeholder:"Next year's prices",value:r,onInput:i=>n(i.currentTarget.value)})})]})}var Ty=(e,t)=>`${e??"live"}.${t}`;function yn(){let{draft:e}=N();return t=>Ty(e?.id,t)}var _y=e=>_a().find(t=>t.startsWith(Zr+e))?.slice((Zr+e).length),Ey=new EventTarget;function sc(e){Ey.dispatchEvent(new CustomEvent("switch",{detail:e,cancelable:!0}))&&Ae({draft:e})}function Yt(e){try{return JSON.parse(Mo(Zr+e))}catch{return}}var ur=(e,t)=>oo(Zr+e,t===void 0?"":JSON.stringify(t));function di(e,t){let r=Z(t);r.current=t,ue(()=>{let n=({key:a})=>a===Zr+e&&r.current(Yt(e));return addEventListener("storage",n),()=>removeEventListener("storage",n)},[e])}function Qn(e){let{name:t,within:r=[],onDiscard:n}=e,a=yn(),[s,i]=F();if(ue(()=>{let d=new AbortController,m=y=>{let b=y.target.closest("a[href^='#']");!b||b.hash===location.hash||y.ctrlKey||y.metaKey||y.shiftKey||r.some(x=>b.hash.split("?")[0]===`#/${x}`)||(y.preventDefault(),i({hash:b.hash}))},f=y=>{let b=y.detail??void 0;y.preventDefault(),i({hash:Hl({draft:b}),nameThere:Ty(b,t)})};return addEventListener("click",m,{signal:d.signal}),addEventListener("beforeunload",y=>y.preventDefault(),{signal:d.signal}),t&&Ey.addEventListener("switch",f,{signal:d.signal}),()=>d.abort()},[t]),!s)return null;let{hash:u,nameThere:l}=s,c=d=>{i(void 0),location.hash=u,d?.()},p=()=>{ur(l,Yt(a(t))),c(n)};return o(Vn,{title:"You have changes that are not saved",onClose:()=>i(void 0),children:[o("p",{children:"This browser can keep them until you come back."}),o("div",{class:"actions",children:[o("button",{class:"button primary",onClick:()=>i(void 0),children:"Stay"}),l&&!Yt(l)&&o("button",{class:"button",onClick:p,children:"Take them along"}),o("button",{class:"button",onClick:()=>c(),children:"Leave, and keep them"}),o("button",{class:"button",onClick:()=>c(n),children:"Discard them"})]})]})}var Ry="new";function My({route:e,alwaysLive:t}){let{admin:r,draft:n,pastAt:a,missed:s,format:i}=N();return a?o("section",{class:"mode past","aria-label":"Mode",children:[o("strong",{children:"As it was"}),o("span",{children:["Prices after the change of ",i.fullDateTime(a),"."]}),o("a",{href:J(e.view,{...e.params,asOf:void 0}),children:"Show today's"})]}):!r&&!s?null:o("section",{class:n?"mode draft":"mode","aria-label":"Mode",children:[o("strong",{children:n?"Draft":"Live"}),r&&o(GC,{}),o("span",{role:s?"alert":void 0,children:s==="past"?"The history no longer has the link's moment, so these are today's prices.":s?r?"The link's draft is over, so changes now count at once.":"The link's draft needs an admin key.":n?t?"This screen is about the live prices, not the draft.":n.status!=="SCHEDULED"?"Nothing counts until you publish it.":`Goes live ${i.fullDateTime(n.publishAt)}. To change it, take it off the schedule.`:"Saved changes count at once."}),n&&e.view!=="review"&&o("a",{href:J("review",{id:n.id}),children:"Review and publish"})]})}function GC(){let{draft:e}=N(),[t,r]=F(!1),{data:n,retry:a}=ce("unfinished drafts",null,l=>M(ti,{},Je(l))),s=n?[...n.open.nodes,...n.failed.nodes,...n.scheduled.nodes]:[],i=e&&!s.some(({id:l})=>l===e.id)?[e,...s]:s,u=l=>{let c=l.value;l.value=e?.id??"",c===Ry?r(!0):sc(c||void 0)};return o(O,{children:[o("select",{"aria-label":"Work in",value:e?.id??"",onFocus:a,onInput:l=>u(l.currentTarget),children:[o("option",{value:"",children:"Live prices"}),i.map(({id:l,name:c})=>o("option",{value:l,children:c},l)),o("option",{value:Ry,children:"Start a draft\u2026"})]}),t&&o(qo,{onClose:()=>r(!1),onMade:sc})]})}var Ko=e=>e.type==="checkbox",Si=e=>e.type==="file",uo=e=>e instanceof Date,wt=e=>e==null,wc=e=>typeof e=="object",Ze=e=>!wt(e)&&!Array.isArray(e)&&wc(e)&&!uo(e),yc=e=>Ze(e)&&e.target?Ko(e.target)?e.target.checked:Si(e.target)?e.target.files:e.target.value:e,WC=/[.[\]'"]/,jo=e=>e.split(WC).filter(Boolean);function HC(e,t){let r=jo(t),n=e._formValues,a=e._defaultValues;for(let s=0;s<r.length-1;s++){let i=r[s];if(n=n==null?n:n[i],a=a==null?a:a[i],n===null||a===null)return null}}var jy=(e,t)=>t.split(".").some((r,n,a)=>!isNaN(Number(r))&&e.has(a.slice(0,n).join("."))),zy=e=>typeof FileList<"u"&&e instanceof FileList,xc=typeof window<"u"&&typeof window.HTMLElement<"u"&&typeof document<"u";function Ee(e){if(e===null||typeof e!="object")return e;if(e instanceof Date)return new Date(e);if(xc&&(typeof Blob<"u"&&e instanceof Blob||zy(e)))return e;let t=Array.isArray(e),r=Object.getPrototypeOf(e);if(!t&&r&&r.constructor!==Object)return e;let n=t?new Array(e.length):Object.create(r);for(let a of Object.keys(e))n[a]=Ee(e[a]);return n}var en={BLUR:"blur",FOCUS_OUT:"focusout",CHANGE:"change",SUBMIT:"submit",TRIGGER:"trigger",VALID:"valid"},vr={onBlur:"onBlur",onChange:"onChange",onSubmit:"onSubmit",onTouched:"onTouched",all:"all"},Jt={max:"max",min:"min",maxLength:"maxLength",minLength:"minLength",pattern:"pattern",required:"required",validate:"validate"},KC=[Jt.required,Jt.min,Jt.max,Jt.minLength,Jt.maxLength,Jt.pattern,Jt.validate,"deps"],Wo="form",Na="root",vc=["__proto__","constructor","prototype"],jC=/^\w*$/,$a=e=>jC.test(e),De=e=>e===void 0,B=(e,t,r)=>{if(!t||!Ze(e))return r;let n=$a(t)?[t]:jo(t);if(n.some(s=>vc.includes(s)))return r;let a=n.reduce((s,i)=>wt(s)?void 0:s[i],e);return De(a)||a===e?De(e[t])?r:e[t]:a},lr=e=>typeof e=="boolean",Rt=e=>typeof e=="function",Ne=(e,t,r)=>{let n=-1,a=$a(t)?[t]:jo(t),s=a.length,i=s-1;for(;++n<s;){let u=a[n],l=r;if(n!==i){let c=e[u];l=Ze(c)||Array.isArray(c)?c:isNaN(+a[n+1])?{}:[]}if(vc.includes(u))return;e[u]=l,e=e[u]}},Pc=ne.createContext(null);Pc.displayName="HookFormControlContext";var Ii=()=>ne.useContext(Pc),Yy=(e,t,r,n=!0)=>{let a={};for(let s in e)Object.defineProperty(a,s,{get:()=>{let i=s;return t._proxyFormState[i]!==vr.all&&(t._proxyFormState[i]=!n||vr.all),r&&(r[i]=!0),e[i]}});return a},Ci=typeof window<"u"?ne.useLayoutEffect:ne.useEffect,zC=e=>{let t=e.constructor&&e.constructor.prototype;return Ze(t)&&t.hasOwnProperty("isPrototypeOf")},gc=e=>wt(e)||!wc(e),ky=(e,t)=>t.length===0&&!Array.isArray(e)&&Object.getPrototypeOf(e)!==null&&!zC(e);function Qt(e,t,r=!1,n=new WeakMap){if(e===t)return!0;if(gc(e)||gc(t))return Object.is(e,t);if(uo(e)&&uo(t))return Object.is(e.getTime(),t.getTime());if(Array.isArray(e)&&Array.isArray(t)&&e.length!==t.length)return!1;let a=Object.keys(e),s=Object.keys(t);if(a.length!==s.length)return!1;if(ky(e,a)||ky(t,s))return Object.is(e,t);if(!a.length&&Array.isArray(e)!==Array.isArray(t))return!1;let i=n.get(e);if(i&&i.has(t))return!0;if(i)i.add(t);else{let u=new WeakSet;u.add(t),n.set(e,u)}for(let u of a){let l=e[u];if(!Object.prototype.hasOwnProperty.call(t,u))return!1;if(!r||u!=="ref"){let c=t[u];if(uo(l)&&uo(c)||(Ze(l)||Array.isArray(l))&&(Ze(c)||Array.isArray(c))?!Qt(l,c,r,n):!Object.is(l,c))return!1}}return!0}var Jy=({defaultValues:e,...t})=>({...Ee(t),defaultValues:e});function wi(e,t=Ee){let r=ne.useRef(!1),n=ne.useRef(!1),a=ne.useRef(void 0),s=ne.useRef(0);s.current++,!n.current&&e&&(n.current=!0,a.current=t(e()));let i=ne.useCallback((l,c,p)=>{if(l&&(r.current||n.current&&s.current>1)){let d=c();Qt(a.current,d)||p(d)}r.current=!0},[]),u=ne.useCallback((l,c)=>{l&&(a.current=t(c()))},[t]);return{resyncIfNeeded:i,snapshot:u}}function YC(e){let t=Ii(),{control:r=t,disabled:n,name:a,exact:s}=e||{},i=()=>({...r._formState,defaultValues:r._defaultValues}),[u,l]=ne.useState(i),c=ne.useRef({isDirty:!1,isLoading:!1,dirtyFields:!1,touchedFields:!1,validatingFields:!1,isValidating:!1,isValid:!1,errors:!1}),{resyncIfNeeded:p,snapshot:d}=wi(i,Jy);return Ci(()=>{p(!n,i,l);let m=r._subscribe({name:a,formState:c.current,exact:s,callback:f=>{!n&&l({...r._formState,...f,defaultValues:r._defaultValues})}});return()=>{m(),d(!n,i)}},[r,a,n,s,p,d]),ne.useEffect(()=>{c.current.isValid&&r._setValid(!0)},[r]),ne.useMemo(()=>Yy(u,r,c.current,!1),[u,r])}var Nt=e=>typeof e=="string",hc=(e,t,r,n,a)=>Nt(e)?(n&&t.watch.add(e),B(r,e,a)):Array.isArray(e)?e.map(s=>(n&&t.watch.add(s),B(r,s,B(a,s)))):(n&&(t.watchAll=!0),r);function JC(e){let t=Ii(),{control:r=t,name:n,defaultValue:a,disabled:s,exact:i,compute:u}=e||{},l=ne.useRef(a),c=ne.useRef(u),p=ne.useRef(r),d=ne.useRef(n);c.current=u;let m=()=>{let R=r._getWatch(n,l.current);return c.current?c.current(R):R},[f,y]=ne.useState(m),b=ne.useRef(f),x=ne.useCallback(R=>{let L=hc(n,r._names,R||r._formValues,!1,l.current);return c.current?c.current(L):L},[r._formValues,r._names,n]),C=ne.useCallback(R=>{if(!s){let L=hc(n,r._names,R||r._formValues,!1,l.current);if(c.current){let K=c.current(L);Qt(K,b.current)||(y(()=>K),b.current=K)}else y(()=>L),b.current=L}},[r._formValues,r._names,s,n]),{resyncIfNeeded:D,snapshot:I}=wi(m),w=ne.useRef(C);w.current=C;let A=ne.useRef(x);A.current=x,Ci(()=>{p.current!==r||!Qt(d.current,n)?(p.current=r,d.current=n,w.current()):D(!s,()=>A.current(),L=>{let K=Ee(L);y(()=>K),b.current=K});let R=r._subscribe({name:n,formState:{values:!0},exact:i,callback:L=>{w.current(L.values)}});return()=>{R(),I(!s,()=>c.current?b.current:A.current())}},[r,i,n,s,D,I]),ne.useEffect(()=>r._removeUnmounted());let h=p.current!==r,g=d.current,v=ne.useMemo(()=>!h&&!Qt(g,n),[h,n,g]);return(h||v)&&(l.current=a),!s&&(h||v)?x():f}function Xy(e){let t=Ii(),{name:r,disabled:n,control:a=t,shouldUnregister:s,defaultValue:i,exact:u=!0}=e,l=jy(a._names.array,r),c=ne.useMemo(()=>{let h=B(a._formValues,r,B(a._defaultValues,r,i));return De(h)?HC(a,r):h},[a,r,i]),p=JC({control:a,name:r,defaultValue:c,exact:u}),d=YC({control:a,name:r,exact:u}),m=ne.useRef(e),f=ne.useRef(s),y=ne.useRef(null),b=ne.useRef(void 0),x=ne.useRef(a.register(r,{...e.rules,value:b.current===r&&!B(a._fields,r)?void 0:p,...lr(e.disabled)?{disabled:e.disabled}:{}}));b.current=r,m.current=e;let C=ne.useMemo(()=>Object.defineProperties({},{invalid:{enumerable:!0,get:()=>!!B(d.errors,r)},isDirty:{enumerable:!0,get:()=>!!B(d.dirtyFields,r)},isTouched:{enumerable:!0,get:()=>!!B(d.touchedFields,r)},isValidating:{enumerable:!0,get:()=>!!B(d.validatingFields,r)},error:{enumerable:!0,get:()=>B(d.errors,r)}}),[d,r]),D=ne.useCallback(h=>{let g=yc(h);return B(a._fields,r)||(x.current=a.register(r,{...m.current.rules,value:g})),x.current.onChange({target:{value:yc(h),name:r},type:en.CHANGE})},[r,a]),I=ne.useCallback(()=>{let h=B(a._formValues,r);return B(a._fields,r)||(x.current=a.register(r,{...m.current.rules,value:h})),x.current.onBlur({target:{value:h,name:r},type:en.BLUR})},[r,a]),w=ne.useCallback(h=>{h&&(y.current={focus:()=>Rt(h.focus)&&h.focus(),select:()=>Rt(h.select)&&h.select(),setCustomValidity:v=>Rt(h.setCustomValidity)&&h.setCustomValidity(v),reportValidity:()=>Rt(h.reportValidity)&&h.reportValidity()});let g=B(a._fields,r);g&&g._f&&h&&(g._f.ref=y.current,g._f._c=!0)},[a._fields,r]),A=ne.useMemo(()=>({name:r,value:p,...lr(n)||d.disabled?{disabled:d.disabled||n}:{},onChange:D,onBlur:I,ref:w}),[r,n,d.disabled,D,I,w,p]);return ne.useEffect(()=>{if(f.current=s,a._options.shouldUnregister||s){let h=Ee(B(s?a._defaultValues:a._options.values||a._defaultValues,r,B(a._options.defaultValues,r,m.current.defaultValue)));Ne(a._defaultValues,r,h),De(B(a._formValues,r))&&(Ne(a._formValues,r,h),a._subjects.state.next({isDirty:a._getDirty()}))}else!l&&!De(m.current.defaultValue)&&De(B(a._defaultValues,r))&&(Ne(a._defaultValues,r,Ee(m.current.defaultValue)),a._subjects.state.next({defaultValues:a._defaultValues}))},[a,r,l,s]),ne.useEffect(()=>{x.current=a.register(r,{...m.current.rules,...lr(m.current.disabled)?{disabled:m.current.disabled}:{}});let h=(g,v)=>{let E=B(a._fields,g);E&&E._f&&(E._f.mount=v,E._f._c=v)};if(h(r,!0),!l&&a.register(r,{...m.current.rules,...lr(m.current.disabled)?{disabled:m.current.disabled}:{}}),y.current){let g=B(a._fields,r);g&&g._f&&(g._f.ref=y.current)}return()=>{let g=a._options.shouldUnregister||f.current;(l?g&&!a._state.action:g)?a.unregister(r):h(r,!1)}},[r,a,l]),ne.useEffect(()=>{a._setDisabledField({disabled:n,name:r})},[n,r,a]),ne.useMemo(()=>({field:A,formState:d,fieldState:C}),[A,d,C])}var Nn=()=>typeof crypto<"u"&&crypto.randomUUID?crypto.randomUUID():"xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g,e=>{let t=Math.random()*16|0;return(e==="x"?t:t&3|8).toString(16)}),ic=(e,t,r={})=>r.shouldFocus||De(r.shouldFocus)?r.focusName||`${e}.${De(r.focusIndex)?t:r.focusIndex}.`:"",Ho=e=>({isOnSubmit:!e||e===vr.onSubmit,isOnBlur:e===vr.onBlur,isOnChange:e===vr.onChange,isOnAll:e===vr.all,isOnTouch:e===vr.onTouched}),fi=(e,t,r)=>{if(r)return!1;if(t.watchAll||t.watch.has(e))return!0;for(let n of t.watch)if(e.startsWith(n)&&e.charAt(n.length)==="."||n.startsWith(e)&&n.charAt(e.length)===".")return!0;return!1},$n=(e,t,r)=>{var n;for(let a of r||Object.keys(e)){if(a==="_f")continue;let s=r?B(e,a):e[a];if(s){let{_f:i}=s;if(i){let u=(n=i.refs)===null||n===void 0?void 0:n.find(l=>!l.disabled);if(u&&t(u,i.name,i))return!0;if(i.ref&&t(i.ref,i.name,i))return!0;if($n(s,t))return!0}else if((Ze(s)||Array.isArray(s))&&$n(s,t))return!0}}},gi=(e,t,r)=>{let n=B(e,r),a=Array.isArray(n)?n:[];return Ne(a,Na,B(t[r],Na,t[r])),Ne(e,r,a),e},Ct=e=>Ze(e)&&!Object.keys(e).length,hi=e=>{if(!xc)return!1;let t=e?e.ownerDocument:0;return e instanceof(t&&t.defaultView?t.defaultView.HTMLElement:HTMLElement)},xi=e=>e.type==="radio",bi=e=>e instanceof RegExp,XC=(e,t,r,n,a)=>t?{...r[e],types:{...r[e]&&r[e].types?r[e].types:{},[n]:a||!0}}:{},Oy={value:!1,isValid:!1},Fy={value:!0,isValid:!0},Zy=e=>{if(!Array.isArray(e))return Oy;if(e.length>1){let r=e.filter(n=>n&&n.checked&&!n.disabled).map(n=>n.value);return{value:r,isValid:!!r.length}}let t=e[0];return!t||!t.checked||t.disabled?Oy:!t.attributes||!("value"in t.attributes)||De(t.value)||t.value===""?Fy:{value:t.value,isValid:!0}},Ly={isValid:!1,value:null},eg=e=>Array.isArray(e)?e.reduce((t,r)=>r&&r.checked&&!r.disabled?{isValid:!0,value:r.value}:t,Ly):Ly;function Vy(e,t,r="validate"){if(Nt(e)||Array.isArray(e)&&e.length&&e.every(Nt)||lr(e)&&!e)return{type:r,message:Nt(e)?e:"",ref:t}}var Bo=e=>Ze(e)&&!bi(e)?e:{value:e,message:""},bc=async(e,t,r,n,a,s)=>{let{ref:i,refs:u,required:l,maxLength:c,minLength:p,min:d,max:m,pattern:f,validate:y,name:b,valueAsNumber:x,mount:C,_c:D}=e._f,I=B(r,b);if(!C||t.has(b))return{};let w=u?u[0]:i,A=V=>{if(a&&Rt(w.reportValidity)){let Q=u?.find(z=>!z.disabled&&Rt(z.reportValidity))||w,X=lr(V)?"":V||"";u?u.forEach(z=>Rt(z.setCustomValidity)&&z.setCustomValidity(X)):w.setCustomValidity(X),Q.reportValidity()}},h={},g=!D&&xi(i),v=!D&&Ko(i),E=g||v,R=(x||Si(i))&&De(i.value)&&De(I)||hi(i)&&i.value===""&&!D||I===""||(Array.isArray(I)||zy(I))&&!I.length,L=XC.bind(null,b,n,h),K=(V,Q,X,z=Jt.maxLength,U=Jt.minLength)=>{let Y=V?Q:X;h[b]={type:V?z:U,message:Y,ref:i,...L(V?z:U,Y)}};if(s?!Array.isArray(I)||!I.length:l&&(!E&&(R||wt(I))||lr(I)&&!I||v&&!Zy(u).isValid||g&&!eg(u).isValid)){let{value:V,message:Q}=Nt(l)?{value:!!l,message:l}:Bo(l);if(V&&(h[b]={type:Jt.required,message:Q,ref:w,...L(Jt.required,Q)},!n))return A(Q),h}if(!R&&(!wt(d)||!wt(m))){let V,Q,X=Bo(m),z=Bo(d);if(!wt(I)&&!uo(I)&&!isNaN(I)){let U=!D&&i.valueAsNumber||I&&+I;wt(X.value)||(V=U>X.value),wt(z.value)||(Q=U<z.value)}else{let U=!D&&i.valueAsDate||new Date(I),Y=Me=>new Date(new Date().toDateString()+" "+Me),ie=i.type=="time",oe=i.type=="week";Nt(X.value)&&I&&(V=ie?Y(I)>Y(X.value):oe?I>X.value:U>new Date(X.value)),Nt(z.value)&&I&&(Q=ie?Y(I)<Y(z.value):oe?I<z.value:U<new Date(z.value)),ie&&Nt(X.value)&&Nt(z.value)&&Y(z.value)>Y(X.value)&&(V=V&&Q,Q=!1)}if((V||Q)&&(K(!!V,X.message,z.message,Jt.max,Jt.min),!n))return A(h[b].message),h}if((!wt(c)||!wt(p))&&!R&&(Nt(I)||s&&Array.isArray(I))){let V=Bo(c),Q=Bo(p),X=!wt(V.value)&&I.length>+V.value,z=!wt(Q.value)&&I.length<+Q.value;if((X||z)&&(K(X,V.message,Q.message),!n))return A(h[b].message),h}if(f&&!R&&Nt(I)){let{value:V,message:Q}=Bo(f);if(bi(V)&&!I.match(V)&&(h[b]={type:Jt.pattern,message:Q,ref:i,...L(Jt.pattern,Q)},!n))return A(Q),h}if(y){if(Rt(y)){let V=await y(I,r),Q=Vy(V,w);if(Q&&(h[b]={...Q,...L(Jt.validate,Q.message)},!n))return A(Q.message),h}else if(Ze(y)){let V={};for(let Q in y){if(!Ct(V)&&!n)break;let X=Vy(await y[Q](I,r),w,Q);X&&(V={...X,...L(Q,X.message)},n||A(X.message),n&&(h[b]=V))}if(!Ct(V)&&(h[b]={ref:w,...V},!n))return h}}let $=h[b];return A($?$.message:!0),h},br=e=>Array.isArray(e)?e:[e],uc=(e,t)=>[...e,...br(t)],mi=e=>Array.isArray(e)?e.map(()=>{}):void 0;function lc(e,t,r){return[...e.slice(0,t),...br(r),...e.slice(t)]}var tg=e=>!!e.focus&&!e.disabled&&e.type!=="hidden",cc=(e,t,r)=>Array.isArray(e)?(De(e[r])&&(e[r]=void 0),e.splice(r,0,e.splice(t,1)[0]),e):[],pc=(e,t)=>[...br(t),...br(e)],Dc=e=>Array.isArray(e)?e.filter(Boolean):[];function ZC(e,t){let r=0,n=[...e];for(let a of t)n.splice(a-r,1),r++;return Dc(n).length?n:[]}var dc=(e,t)=>De(t)?[]:ZC(e,[...new Set(br(t))].sort((r,n)=>r-n)),mc=(e,t,r)=>{[e[t],e[r]]=[e[r],e[t]]};function ew(e,t){let r=t.length-1,n=0;for(;n<r;){if(wt(e)){e=void 0;break}e=e[t[n]],n++}return e}function tw(e){for(let t in e)if(e.hasOwnProperty(t)&&!De(e[t]))return!1;return!0}function ht(e,t){if(!Ze(e)&&!Array.isArray(e))return e;if(Nt(t)&&Object.prototype.hasOwnProperty.call(e,t))return delete e[t],e;let r=Array.isArray(t)?t:$a(t)?[t]:jo(t);if(r.some(i=>vc.includes(String(i))))return e;let n=r.length===1?e:ew(e,r),a=r.length-1,s=r[a];return n&&(Ze(n)||Array.isArray(n))&&delete n[s],a!==0&&(Ze(n)&&Ct(n)||Array.isArray(n)&&tw(n))&&ht(e,r.slice(0,-1)),e}var Qy=(e,t,r)=>(e[t]=r,e);function vi(e){let t=Ii(),{control:r=t,name:n,keyName:a="id",disabled:s,shouldUnregister:i,rules:u}=e,l=()=>r._getFieldArray(n),[c,p]=ne.useState(l),d=ne.useRef(r._getFieldArray(n).map(Nn)),m=ne.useRef(!1),f=ne.useRef(new Set),y=()=>{let $=Nn();return f.current.add($),$},{resyncIfNeeded:b,snapshot:x}=wi(l),C=ne.useRef(r),D=ne.useRef(n),I=ne.useRef({control:r,name:n,rules:u});s||r._names.array.add(n),ne.useMemo(()=>{!s&&c&&((u||I.current.rules&&I.current.control===r&&I.current.name===n)&&r.register(n,u),I.current={control:r,name:n,rules:u})},[r,n,c,u,s]),Ci(()=>{if(s)return;if(C.current===r&&D.current===n)b(!0,l,V=>{p(V),d.current=V.map(Nn)});else{C.current=r,D.current=n;let V=l();Qt(c,V)||(p(V),d.current=V.map(Nn)),x(!0,l)}let $=r._subjects.array.subscribe({next:({values:V,name:Q})=>{if(Q===n||!Q){let X=B(V,n);Array.isArray(X)?(p(X),d.current=X.map(Nn)):(p([]),d.current=[])}}}).unsubscribe;return()=>{$(),x(!0,l)}},[r,n,s,b,x]);let w=ne.useCallback($=>{m.current=!0,r._setFieldArray(n,$)},[r,n]),A=($,V)=>{if(s)return;let Q=br(Ee($)),X=uc(r._getFieldArray(n),Q);r._names.focus=ic(n,X.length-1,V),d.current=uc(d.current,Q.map(y)),w(X),p(X),r._setFieldArray(n,X,uc,{argA:mi($)})},h=($,V)=>{if(s)return;let Q=br(Ee($)),X=pc(r._getFieldArray(n),Q);r._names.focus=ic(n,0,V),d.current=pc(d.current,Q.map(y)),w(X),p(X),r._setFieldArray(n,X,pc,{argA:mi($)})},g=$=>{if(s)return;let V=r._getFieldArray(n),Q=De($)?void 0:br($).map(z=>z<0?Math.max(0,V.length+z):z),X=dc(V,Q);d.current=dc(d.current,Q),w(X),p(X),r._setFieldArray(n,X,dc,{argA:Q})},v=($,V,Q)=>{if(s)return;let X=br(Ee(V)),z=lc(r._getFieldArray(n),$,X);r._names.focus=ic(n,$,Q),d.current=lc(d.current,$,X.map(y)),w(z),p(z),r._setFieldArray(n,z,lc,{argA:$,argB:mi(V)})},E=($,V)=>{if(s)return;let Q=r._getFieldArray(n);mc(Q,$,V),mc(d.current,$,V),w(Q),p(Q),r._setFieldArray(n,Q,mc,{argA:$,argB:V},!1)},R=($,V)=>{if(s)return;let Q=r._getFieldArray(n);cc(Q,$,V),cc(d.current,$,V),w(Q),p(Q),r._setFieldArray(n,Q,cc,{argA:$,argB:V},!1)},L=($,V)=>{if(s)return;let Q=Ee(V),X=Qy(r._getFieldArray(n),$,Q);d.current=[...X].map((z,U)=>!z||U===$?Nn():d.current[U]),w(X),p([...X]),r._setFieldArray(n,X,Qy,{argA:$,argB:mi(V)})},K=$=>{if(s)return;let V=br(Ee($));d.current=V.map(Nn),w([...V]),p([...V]),r._setFieldArray(n,[...V],Q=>Array.isArray(Q)?Q.slice(0,V.length):Q,{})};return ne.useEffect(()=>{if(s){r._state.actionArrayLengths.delete(n);return}r._state.action=!1,r._state.actionArrayLengths.delete(n);let $=f.current;f.current=new Set,fi(n,r._names)&&r._subjects.state.next({...r._formState});let V=Ho(r._options.mode),Q=Ho(r._options.reValidateMode);if(m.current&&(!V.isOnSubmit||r._formState.isSubmitted)&&!(r._formState.isSubmitted&&Q.isOnSubmit)&&(!V.isOnBlur||r._formState.isSubmitted&&Q.isOnChange)){let X=B(r._formValues,n),z=r._state.fieldArrayVersion,U=()=>X!==B(r._formValues,n)||z!==r._state.fieldArrayVersion;if(r._options.resolver)r._runSchema([n]).then(Y=>{if(r._updateIsValidating([n]),U())return;let ie=B(r._formState.errors,n),oe=Ee(B(Y.errors,n));if(oe)for(let Ie of Object.keys(oe))!Number.isNaN(+Ie)&&$.has(d.current[+Ie])&&!(ie&&ie[Ie])&&delete oe[Ie];let Me=oe&&Object.keys(oe).length?oe:void 0;Qt(ie,Me,!0)||(Me?Ze(Me)&&!Object.keys(Me).some(Ie=>!Number.isNaN(+Ie))?gi(r._formState.errors,{[n]:Me},n):Ne(r._formState.errors,n,Me):ht(r._formState.errors,n),r._formState.errors={...r._formState.errors},r._subjects.state.next({errors:r._formState.errors}))});else{let Y=B(r._fields,n);Y&&Y._f&&bc(Y,r._names.disabled,r._formValues,r._options.criteriaMode===vr.all,r._options.shouldUseNativeValidation,!0).then(ie=>{if(!U())if(!Ct(ie))gi(r._formState.errors,ie,n),r._formState.errors={...r._formState.errors},r._subjects.state.next({errors:r._formState.errors});else{let oe=B(r._formState.errors,n);oe&&oe[Na]&&(ht(r._formState.errors,`${n}.${Na}`),r._formState.errors={...r._formState.errors},r._subjects.state.next({errors:r._formState.errors}))}})}}m.current&&r._subjects.state.next({name:n,values:Ee(r._formValues)}),r._names.focus&&$n(r._fields,(X,z)=>{if(r._names.focus&&z.startsWith(r._names.focus)&&tg(X))return X.focus(),1}),r._names.focus="",r._setValid(),m.current=!1},[c,n,r,s]),ne.useEffect(()=>{let $=(V,Q)=>{let X=B(r._fields,V);X&&X._f&&(X._f.mount=Q)};return s||($(n,!0),De(B(r._formValues,n))&&r._setFieldArray(n)),()=>{if(r._state.actionArrayLengths.delete(n),r._state.actionArrayLengths.size||(r._state.action=!1),s)return;let V=!(r._options.shouldUnregister||i);m.current&&V&&r._subjects.state.next({name:n,values:Ee(r._formValues)}),!(!V&&r._state.action&&[...r._state.actionArrayLengths.keys()].some(Q=>n.startsWith(Q+".")))&&(V?$(n,!1):r.unregister(n))}},[n,r,a,i,s]),{swap:ne.useCallback(E,[w,n,r,s]),move:ne.useCallback(R,[w,n,r,s]),prepend:ne.useCallback(h,[w,n,r,s]),append:ne.useCallback(A,[w,n,r,s]),remove:ne.useCallback(g,[w,n,r,s]),insert:ne.useCallback(v,[w,n,r,s]),update:ne.useCallback(L,[w,n,r,s]),replace:ne.useCallback(K,[w,n,r,s]),fields:ne.useMemo(()=>c.map(($,V)=>({...$,...lr(s)?{disabled:s}:{},[a]:d.current[V]||Nn()})),[c,a,s])}}var Ny=()=>{let e=new Set,t=0;return{get observers(){return Array.from(e)},next:s=>{let i=e;t++;for(let u of i)u.next&&u.next(s);i===e&&t--},subscribe:s=>(e.add(s),{unsubscribe:()=>{t&&(e=new Set(e),t=0),e.delete(s)}}),unsubscribe:()=>{e=new Set,t=0}}};function rg(e,t){let r=Array.isArray(e)?[]:{};for(let n in e)if(Object.prototype.hasOwnProperty.call(e,n)){let a=e[n],s=t[n];a&&(Ze(a)||Array.isArray(a))&&s?r[n]=rg(a,s):e[n]&&(r[n]=s)}return r}var $y=(e,t)=>e!==null&&wc(e)&&Object.prototype.hasOwnProperty.call(e,t),Qa=(e,t)=>{if(!t)return!1;let r=e;for(let n of $a(t)?[t]:jo(t)){if(!$y(r,n))return $y(e,t);r=r[n]}return!0},Ac=e=>e.type==="select-multiple",rw=e=>{let t=[...e.options];return!e.multiple&&e.size<2&&!t.some(r=>r.defaultSelected)?e.selectedIndex!==t.findIndex(r=>{var n;return!r.disabled&&!(!((n=r.parentElement)===null||n===void 0)&&n.matches("optgroup[disabled]"))}):t.some(r=>r.selected!==r.defaultSelected)},nw=e=>Ko(e)?e.checked!==e.defaultChecked:e.type==="select-one"||Ac(e)?rw(e):!xi(e)&&e.type!=="range"&&e.type!=="color"&&"defaultValue"in e&&e.value!==e.defaultValue,ow=e=>xi(e)||Ko(e),aw=e=>{for(let t in e)if(Rt(e[t]))return!0;return!1},Tc=e=>Array.isArray(e)||Ze(e)&&!aw(e),fc=e=>hi(e)&&e.isConnected;function Uy(e){return Array.isArray(e)||Ze(e)}function ng(e,t,r="",n=[]){for(let a in e){let s=r?`${r}.${a}`:a,i=e[a];Uy(i)&&Uy(B(t,s))?ng(i,t,s,n):i&&n.push(s)}return n}function og(e,t){return!!(e&&"_f"in e&&!(t&&t.has(e._f.name)))}function ag(e){return Array.isArray(e)?!e.some(t=>!De(t)):!Object.keys(e).length}function Sc(e,t){Array.isArray(e)?e[t]=void 0:delete e[t]}function Ic(e,t={},r,n){for(let a in e){let s=e[a],i=r&&r[a];Tc(s)&&!og(i,n)?(t[a]=Array.isArray(s)?[]:{},Ic(s,t[a],i,n),ag(t[a])&&Sc(t,a)):De(s)||(t[a]=!0)}return t}function gn(e,t,r,n,a){r||(r=Ic(t,Array.isArray(wt(t)?e:t)?[]:{},n,a));for(let s in e){let i=e[s],u=n&&n[s];Tc(i)&&!og(u,a)?(De(t)||gc(r[s])?r[s]=Ic(i,Array.isArray(i)?[]:{},u,a):gn(i,wt(t)?{}:t[s],r[s],u,a),ag(r[s])&&Sc(r,s)):Qt(i,wt(t)?void 0:t[s])?Sc(r,s):r[s]=!0}return r}var sw=(e,t)=>{let r=t.split("."),n=[],a=r[0];for(let s=1;s<r.length;a+="."+r[s++])!isNaN(+r[s])&&e.has(a)&&n.push(`${a}.${r[s]}`);return n},Cc=(e,{valueAsNumber:t,valueAsDate:r,setValueAs:n})=>De(e)?e:t?e===""?NaN:e&&+e:r&&Nt(e)?new Date(e):n?n(e):e;function qy(e){let t=e.ref;return Si(t)?t.files:xi(t)?eg(e.refs).value:Ac(t)?[...t.selectedOptions].filter(r=>{var n;return!r.disabled&&!(!((n=r.closest)===null||n===void 0)&&n.call(r,"optgroup[disabled]"))}).map(({value:r})=>r):Ko(t)?Zy(e.refs).value:Cc(t.value,e)}var iw=(e,t,r,n)=>{let a={};for(let s of e){let i=B(t,s);i&&Ne(a,s,Ee(i._f))}return{criteriaMode:r,names:[...e],fields:a,shouldUseNativeValidation:n}},Go=e=>De(e)?e:bi(e)?e.source:Ze(e)?bi(e.value)?e.value.source:e.value:e,By="AsyncFunction",uw=e=>{if(!e||!e.validate)return!1;if(Rt(e.validate))return e.validate.constructor.name===By;if(Ze(e.validate)){for(let t in e.validate)if(e.validate[t].constructor.name===By)return!0}return!1},lw=e=>e.mount&&(e.required||!De(e.required)&&e.required!==!1||!De(e.min)||!De(e.max)||!De(e.maxLength)||!De(e.minLength)||e.pattern||e.validate);function Gy(e,t,r){let n=B(e,r);if(n&&(n.type||n.message)||Array.isArray(n))return{error:n,name:r};let a=r.split(".");for(;a.length;){let s=a.join("."),i=B(t,s),u=B(e,s);if(i&&!Array.isArray(i)&&r!==s)return{name:r};if(u&&u.type)return{name:s,error:u};if(u&&u.root&&u.root.type)return{name:`${s}.root`,error:u.root};a.pop()}return{name:r}}var sg=(e,t,r)=>{let n=Object.keys(e).filter(a=>a!=="name");return!n.length||r&&n.length>=Object.keys(t).length||n.find(a=>t[a]===(!r||vr.all))},Wy=(e,t,r)=>r?e===t||e.startsWith(t+"."):e.startsWith(t)||t.startsWith(e),Hy=(e,t,r)=>{if(!e||!t||e===t)return!0;if(!Array.isArray(e))return Wy(e,t,r);for(let n of e)if(n&&Wy(n,t,r))return!0;return!1},cw=(e,t,r,n,a)=>a.isOnAll?!1:!r&&a.isOnTouch?!(t||e):(r?n.isOnBlur:a.isOnBlur)?!e:(r?n.isOnChange:a.isOnChange)?e:!0,pw=(e,t)=>{let r=B(e,t);!Dc(r).length&&!(r&&r.root)&&ht(e,t)},yi={mode:vr.onSubmit,reValidateMode:vr.onChange,shouldFocusError:!0},dw=(e,t)=>{for(let r in e)delete e[r];Object.assign(e,t)},ig={submitCount:0,isDirty:!1,isReady:!1,isValidating:!1,isSubmitted:!1,isSubmitting:!1,isSubmitSuccessful:!1,isValid:!1,touchedFields:{},dirtyFields:{},validatingFields:{}};function mw(e={}){let t={...yi,...e},r={...Ee(ig),isLoading:Rt(t.defaultValues),errors:Ee(t.errors)||{},disabled:t.disabled||!1},n={},a=Ze(t.defaultValues)||Ze(t.values)?Ee(t.defaultValues||t.values)||{}:{},s=t.shouldUnregister?{}:Ee(a),i={action:!1,actionArrayLengths:new Map,fieldArrayVersion:0,mount:!1,watch:!1,keepIsValid:!1},u=!1,l={mount:new Set,disabled:new Set,unMount:new Set,array:new Set,watch:new Set,registerName:new Set},c={},p={},d=new Set,m=Ho(t.mode),f=Ho(t.reValidateMode),y={isDirty:!1,dirtyFields:!1,validatingFields:!1,touchedFields:!1,isValidating:!1,isValid:!1,errors:!1},b={...y},x={},C=(...S)=>S.some(P=>b[P]||x[P]),D=S=>{for(let P of d)if(Hy(P.name,S,P.exact))return!0;return!1},I={array:Ny(),state:Ny()},w=0,A=0,h=0,g=0,v=0,E={},R=t.criteriaMode===vr.all,L=(S,P)=>_=>{clearTimeout(p[S]),p[S]=setTimeout(P,_)},K=S=>{clearTimeout(p[S]),delete p[S],delete c[S]},$=S=>{K(S);let P=`${S}.`;for(let _ of Object.keys(c))_.startsWith(P)&&K(_)},V=async S=>{if(!i.keepIsValid&&!t.disabled&&(C("isValid")||S)){let P=++w,_=g,T;if(t.resolver?(T=Ct((await Be(void 0,!0)).errors),P===w&&U()):T=await fe({fields:n,onlyCheckValid:!0,eventType:en.VALID}),P!==w)return;if(_!==g)return V(S);T!==r.isValid&&I.state.next({isValid:T})}},Q=(S,P)=>{let _=[...S];if(!_.some(k=>k&&(P?B(r.validatingFields,k)!==!0:Qa(r.validatingFields,k))))return;let T=Ee(r.validatingFields);for(let k of _)k&&(P?Ne(T,k,!0):ht(T,k));Qt(r.validatingFields,T)||(r.validatingFields=T)},X=(S,P)=>E[S]>P,z=(S,P)=>S.filter(_=>!X(_,P)),U=(S,P)=>{!t.disabled&&C("isValidating","validatingFields")&&(Q(S||l.mount,P),I.state.next({validatingFields:r.validatingFields,isValidating:!Ct(r.validatingFields)}))},Y=()=>{r.dirtyFields=gn(a,s,void 0,n,l.array)},ie=S=>{for(let P of l.array)if(S.startsWith(`${P}.`)){i.fieldArrayVersion++;return}},oe=(S,P=[],_,T,k=!0,q=!0)=>{if(T&&_&&!t.disabled){i.action=!0,i.keepIsValid=!1;let G=B(n,S),ae=G&&G._f,H=ae?Object.assign([],G):G;if(i.actionArrayLengths.has(S)||i.actionArrayLengths.set(S,Array.isArray(H)?H.length:0),q&&Array.isArray(H)){let rt=_(H,T.argA,T.argB)||H;ae?Ne(n,S,{...rt,_f:ae}):k&&Ne(n,S,rt)}let re=B(r.errors,S);if(q&&Array.isArray(re)){let rt=re.root,Zt=_(re,T.argA,T.argB)||re;rt&&(Zt.root=rt),k&&Ne(r.errors,S,Zt),pw(r.errors,S),r.errors={...r.errors}}let we=B(r.touchedFields,S),$e=q&&Array.isArray(we);if($e){let rt=_(we,T.argA,T.argB);k&&Ne(r.touchedFields,S,rt)}let _e=B(r.dirtyFields,S);if(q&&Array.isArray(_e)){let rt=_(_e,T.argA,T.argB)||_e;k&&Ne(r.dirtyFields,S,rt)}C("dirtyFields")?Y():u=!0,I.state.next({name:S,isDirty:ve(S,P),dirtyFields:r.dirtyFields,...$e&&{touchedFields:r.touchedFields},errors:r.errors,isValid:r.isValid})}else Ne(s,S,P)},Me=(S,P)=>{Ne(r.errors,S,P),r.errors={...r.errors},I.state.next({errors:r.errors})},Ie=S=>{Object.keys(c).forEach(K);let P=!Ct(S);r.errors=Ee(S),I.state.next({errors:r.errors,...P?{isValid:!1}:{}}),!P&&i.mount&&V()},Le=S=>$a(S)?[S]:jo(S),Ce=S=>{let P=Le(S),_=s,T=a;for(let k=0;k<P.length-1;k++){let q=P[k];if(_=wt(_)?_:_[q],T=wt(T)?T:T[q],_===null&&T!==null)return!0}return!1},he=S=>{if(!i.actionArrayLengths.size)return!1;let P=Le(S),_=s,T="",k=-1,q=0;for(let G=0;G<P.length;G++){if(wt(_))return!1;let ae=P[G];if(T=T?`${T}.${ae}`:ae,Array.isArray(_)&&+ae>=_.length)return k===-1?!1:G===k?+ae<q:!0;if(i.actionArrayLengths.has(T)&&(k=G+1,q=i.actionArrayLengths.get(T)),_=_[ae],De(_)&&k!==-1&&G>k&&+P[k]<q)return!0}return!1},te=S=>{let P=s;for(let _ of Le(S)){if(Array.isArray(P)&&+_>=P.length)return!0;P=P&&P[_]}return!1},me=(S,P,_,T)=>{let k=B(n,S);if(k){if(Ce(S)||he(S))return;let q=De(B(s,S)),G=B(s,S,De(_)?B(a,S):_),ae=!!T&&!r.isReady&&nw(T);if(De(G)||T&&T.defaultChecked||ae||P){let H=P?G:qy(k._f);(!De(H)||!te(S))&&(C("dirtyFields")&&!Qt(B(s,S),H)&&(u=!0),Ne(s,S,H),ae&&le(S,H))}else Ht(S,G);i.mount&&!i.action&&(t.resolver&&C("isValidating","validatingFields")?Promise.resolve().then(()=>V()):V(),q&&r.isDirty&&C("isDirty")&&(ve()||(r.isDirty=!1,I.state.next({...r}))),t.shouldUnregister&&q&&!De(B(s,S))&&(fi(S,l)||D(S))&&(i.watch=!0))}},le=(S,P,_,T,k)=>{let q=!1,G=!1,ae={name:S};if(!t.disabled||T===!0){if(!_||T){let H=Qt(B(a,S),P);if(C("isDirty")&&(G=r.isDirty,r.isDirty=ae.isDirty=!H||ve(),q=G!==ae.isDirty),G=!!B(r.dirtyFields,S),H)ht(r.dirtyFields,S);else{let we=B(a,S),$e=B(n,S),_e=(!($e&&$e._f)||l.array.has(S))&&Tc(we)?gn(we,P,void 0,$e,l.array):!0;Ne(r.dirtyFields,S,_e)}let re=!1;if(u||H&&(C("isDirty")?r.isDirty:ve())){u=!1;let we=gn(a,s,void 0,n,l.array);Qt(r.dirtyFields,we)||(re=!0,dw(r.dirtyFields,we))}ae.dirtyFields=r.dirtyFields,q=q||C("dirtyFields")&&(re||G!==!H)}if(_){let H=Qa(r.touchedFields,S)?B(r.touchedFields,S):void 0;H||(Ne(r.touchedFields,S,_),ae.touchedFields=r.touchedFields,q=q||C("touchedFields")&&H!==_)}q&&k&&I.state.next(ae)}return q?ae:{}},Te=(S,P,_,T)=>{let k=B(r.errors,S),q=C("isValid")&&lr(P)&&r.isValid!==P;if(t.delayError&&_?(c[S]=L(S,()=>Me(S,_)),c[S](t.delayError)):(K(S),_?Ne(r.errors,S,_):ht(r.errors,S),r.errors={...r.errors}),(_?!Qt(k,_,!0):k)||!Ct(T)||q){let G={...T,...q&&lr(P)?{isValid:P}:{},errors:r.errors,name:S};I.state.next(G)}},Be=async(S,P)=>(U(S,!0),await t.resolver(s,t.context,iw(S||l.mount,n,t.criteriaMode,t.shouldUseNativeValidation&&!P))),je=async S=>{let P=g,_=v,T=S?S.filter(q=>B(n,q)):[],{errors:k}=await Be(S);if(P!==g)return k;if(U(z(S||[...l.mount],_)),S){for(let q of S){if(T.includes(q)&&!B(n,q)||X(q,_)){ht(k,q);continue}let G=B(k,q);$(q);let ae=l.array.has(q)&&Ze(G)&&!Object.keys(G).some(we=>!Number.isNaN(Number(we))),H=B(n,q),re=Ze(H)&&Object.keys(H).some(we=>we!=="_f");ae?gi(r.errors,{[q]:G},q):G&&(G.type||G.message)||Array.isArray(G)||Ze(G)&&re?Ne(r.errors,q,G):ht(r.errors,q)}r.errors={...r.errors}}else{Object.keys(c).forEach(K);for(let q of l.mount)if(X(q,_)){let G=B(r.errors,q);G?Ne(k,q,G):ht(k,q)}r.errors=k}return k},xe=async({name:S,eventType:P,onlyCheckValid:_})=>{if(t.validate){let T=g,k=_?A:++A,q=_?++h:h,G=await t.validate({formValues:s,formState:r,name:S,eventType:P});if(T!==g||P!==en.SUBMIT&&k!==A||_&&q!==h)return!0;if(_&&(Ze(G)?Object.values(G).some(Boolean):Nt(G)||!G))return!1;if(Ze(G)){let ae=!0;wr(Wo);for(let H in G){let re=G[H];re&&(ae=!1,cr(`${Wo}.${H}`,{message:Nt(re.message)?re.message:"",type:re.type||Jt.validate}))}return ae}else return Nt(G)||!G?(wr(Wo),cr(Wo,{message:G||"",type:Jt.validate}),!1):(wr(Wo),!0)}return!0},fe=async({fields:S,onlyCheckValid:P,name:_,eventType:T,context:k={valid:!0,runRootValidation:!1}})=>{let q=g;if(t.validate&&!k.runRootValidation&&(k.runRootValidation=!0,!await xe({name:_,eventType:T,onlyCheckValid:P})&&(k.valid=!1,P)))return k.valid;for(let G in S){let ae=S[G];if(ae){let{_f:H,...re}=ae;if(H){let we=l.array.has(H.name),$e=uw(H),_e=C("isValidating","validatingFields");$e&&_e&&U([H.name],!0);let rt=v,Zt=await bc(ae,l.disabled,s,R,t.shouldUseNativeValidation&&!P,we);if(q!==g)return k.valid;if($e&&_e&&U(z([H.name],rt)),!B(n,H.name)||X(H.name,rt))continue;if(Zt[H.name]&&(k.valid=!1,P))break;if(P||(K(H.name),B(Zt,H.name)?we?gi(r.errors,Zt,H.name):Ne(r.errors,H.name,Zt[H.name]):ht(r.errors,H.name)),t.shouldUseNativeValidation&&Zt[H.name]){k.hasNativeError=!0;break}}if(!Ct(re)&&await fe({context:k,onlyCheckValid:P,fields:re,name:G,eventType:T}),k.hasNativeError||P&&!k.valid)break}}return k.valid},ut=()=>{let S=[];for(let P of l.unMount){let _=B(n,P);_&&(_._f.refs?_._f.refs.every(T=>!fc(T)):!fc(_._f.ref))&&S.push(P)}S.length&&_t(S),l.unMount=new Set},ve=(S,P)=>(S&&!De(P)&&Ne(s,S,P),!Qt(i.mount?s:a,a)),Ge=(S,P,_)=>{let T=i.mount?s:De(P)||!De(S)?a:P;return hc(S,l,De(S)?{...T}:T,_,P)},nt=S=>Dc(B(i.mount?s:a,S,t.shouldUnregister?B(a,S,[]):[])),Ht=(S,P,_={},T=!1,k=!1,q=!1)=>{let G=B(n,S),ae=P;if(G){let H=G._f;if(H)if(!H.disabled&&Ne(s,S,Cc(P,H)),ae=hi(H.ref)&&wt(P)?"":P,Ac(H.ref)){let re=wt(P)?[]:br(P);[...H.ref.options].forEach(we=>we.selected=re.includes(we.value))}else H.refs?Ko(H.ref)?H.refs.forEach(re=>{(!re.defaultChecked||!re.disabled)&&(Array.isArray(ae)?re.checked=!De(re.value)&&ae.includes(re.value):re.checked=ae===re.value||!!ae)}):H.refs.forEach(re=>re.checked=re.value===ae):Si(H.ref)?H.ref.value="":(H.ref.value=ae,!H.ref.type&&!k&&!q&&I.state.next({name:S,values:T?s:D(S)?Ee(s):void 0}))}(_.shouldDirty||_.shouldTouch)&&le(S,G&&G._f&&!G._f.disabled&&(G._f.valueAsNumber||G._f.valueAsDate||G._f.setValueAs)?Cc(P,G._f):ae,_.shouldTouch,_.shouldDirty,!k),_.shouldValidate&&Xt(S,{delayError:_.delayError}),_.shouldValidate&&G&&G._f&&G._f.deps&&(!Array.isArray(G._f.deps)||G._f.deps.length>0)&&Xt(G._f.deps)},Kt=(S,P,_,T=!1,k=!1,q=!1)=>{for(let G in P){if(!Object.prototype.hasOwnProperty.call(P,G))continue;let ae=P[G],H=S+"."+G,re=B(n,H);if(l.array.has(H)&&I.array.next({name:H,values:T?s:Ee(s)}),re&&re._f&&Ze(ae)){Kt(H,ae,{},T,k,q),Ht(H,ae,_,T,k,q);continue}(l.array.has(S)||Ze(ae)||re&&!re._f)&&!uo(ae)?Kt(H,ae,_,T,k,q):Ht(H,ae,_,T,k,q)}},fr=(S,P,_,T,k=!1,q)=>{let G=B(n,S),ae=l.array.has(S),H=T?P:Ee(P),re=B(s,S),we=Qt(re,H);if(we||(ie(S),Ne(s,S,H)),ae)(!q||!Qt(B(q,S),H))&&I.array.next({name:S,values:T?s:Ee(s)}),C("isDirty","dirtyFields")&&_.shouldDirty&&(Y(),r.isDirty=ve(S,H),k||I.state.next({name:S,dirtyFields:r.dirtyFields,isDirty:r.isDirty})),_.shouldValidate&&Xt(S,{delayError:_.delayError});else{let $e=Array.isArray(H)&&!H.length||Ct(H),_e=!we&&!k;!G||G._f||wt(H)||$e?Ht(S,H,_,T,k,_e):Kt(S,H,_,T,k,_e)}if(!we&&!k){let $e=fi(S,l),_e=i.mount||$e?S:void 0,rt=ae?[]:sw(l.array,S),Zt=T?s:D(_e)||rt.some(D)?Ee(s):void 0;I.state.next({...$e&&r,name:_e,values:Zt});for(let Dn of rt)I.state.next({name:Dn,values:Zt&&Ee(s)})}},ze=(S,P,_={})=>fr(S,P,_,!1),Ut=(S,P={})=>{let _=Rt(S)?S(s):S;if(!Qt(s,_)||P.shouldValidate||P.shouldDirty||P.shouldTouch){let T=Ee(_),k=s;s={...s,...T};for(let q of new Set([...l.mount,...l.array]))Qa(T,q)&&fr(q,B(T,q),P,!0,!0,k);if(P.shouldDirty&&C("isDirty","dirtyFields"))for(let q of Object.keys(T))le(q,s[q],!1,!0);I.state.next({...r,name:void 0,type:void 0,...d.size?{values:s}:{}}),P.shouldValidate&&V()}},yt=async S=>{i.mount=!0;let P=S.target,_=P.name,T=!0,k=B(n,_),q=v,G=g,ae=H=>{T=!!B(n,_)&&!X(_,q)&&Qt(H,B(s,_,H))};if(k){i.keepIsValid=!1;let H,re,we=!1,$e=P.type?qy(k._f):yc(S),_e=S.type===en.BLUR||S.type===en.FOCUS_OUT,rt=!lw(k._f)&&!t.validate&&!t.resolver&&!B(r.errors,_)&&!k._f.deps,Zt=rt||cw(_e,B(r.touchedFields,_),r.isSubmitted,f,m),Dn=fi(_,l,_e);!_e&&ie(_),Ne(s,_,Ee($e)),_e?(!P||!P.readOnly)&&(k._f.onBlur&&k._f.onBlur(S),Object.prototype.hasOwnProperty.call(c,_)&&(we=!0,c[_](0))):k._f.onChange&&k._f.onChange(S);let eo=le(_,$e,_e),gs=!Ct(eo)||Dn;if(!_e&&I.state.next({name:_,type:S.type,...D(_)?{values:Ee(s)}:{}}),Zt)return(!rt||!r.isValid)&&C("isValid")&&(t.mode==="onBlur"?_e&&V():_e||V()),gs&&I.state.next({name:_,...Dn?{}:eo});if(!t.resolver&&t.validate&&(await xe({name:_,eventType:S.type}),G!==g))return;if(!_e&&Dn&&I.state.next({...r}),t.resolver){let to=g,{errors:vo}=await Be([_]);if(to!==g)return;if(U(z([_],q)),ae($e),!T){!Ct(eo)&&I.state.next(eo);return}let tl=Gy(r.errors,n,_),An=Gy(vo,n,tl.name||_);H=An.error,_=An.name,re=Ct(vo)}else{let to=g,vo=++w;if(U([_],!0),H=(await bc(k,l.disabled,s,R,t.shouldUseNativeValidation))[_],to!==g)return;if(U(z([_],q)),ae($e),T){if(H)re=!1;else if(C("isValid")){if(re=await fe({fields:n,onlyCheckValid:!0,name:_,eventType:S.type}),to!==g)return;ae($e),vo!==w&&(re=void 0)}}}T&&(k._f.deps&&(!Array.isArray(k._f.deps)||k._f.deps.length>0)&&Xt(k._f.deps),Te(_,re,H,eo),we&&Object.prototype.hasOwnProperty.call(c,_)&&c[_](0))}},Ot=(S,P)=>{if(B(r.errors,P)&&tg(S))return S.focus(),1},Xt=async(S,P={})=>{i.keepIsValid=!1;let _,T,k=br(S),q=g;if(t.resolver){let G=await je(De(S)?S:k);_=Ct(G),T=S?!k.some(ae=>B(G,ae)):_}else if(S){let G=k.map(H=>{let re=B(n,H);return re&&re._f?{[H]:re}:re}),ae=!t.validate||await xe({name:S,eventType:en.TRIGGER});T=(await Promise.all(G.map(H=>fe({fields:H,context:{valid:!0,runRootValidation:!0},eventType:en.TRIGGER})))).every(Boolean)&&ae,!(!T&&!r.isValid)&&V()}else T=_=await fe({fields:n,name:S,eventType:en.TRIGGER});if(q!==g)return T;if(P.delayError&&t.delayError&&Nt(S)){let G=B(r.errors,S);G?(ht(r.errors,S),c[S]=L(S,()=>Me(S,G)),c[S](t.delayError)):K(S)}if(P.shouldTouch){let G=ae=>{!l.array.has(ae)&&Ne(r.touchedFields,ae,!0)};for(let ae of S?k:l.mount){let H=B(n,ae);Ze(H)||Array.isArray(H)?$n(n,(re,we)=>G(we),[ae]):G(ae)}}return r.errors={...r.errors},I.state.next({...!Nt(S)||C("isValid")&&_!==r.isValid?{}:{name:S},...t.resolver||!S?{isValid:_}:{},...P.shouldTouch&&C("touchedFields")?{touchedFields:r.touchedFields}:{},errors:r.errors}),P.shouldFocus&&!T&&$n(n,Ot,S?k:l.mount),T},Vr=((S,P)=>{let _=P?.dirtyFields?r.dirtyFields:P?.touchedFields?r.touchedFields:void 0,T=De(S)&&!_?{...i.mount?s:a}:i.mount?s:a;return _&&(T=rg(_,T)),De(S)?T:Nt(S)?B(T,S):S.map(k=>B(T,k))}),wo=(S=>De(S)?{...r.errors}:Nt(S)?B(r.errors,S):S.map(P=>B(r.errors,P))),yr=(S,P)=>{let _=P||r,T=B(_.errors,S);return{invalid:!!T,isDirty:!!B(_.dirtyFields,S),error:T,isValidating:!!B(_.validatingFields,S),isTouched:!!B(_.touchedFields,S)}},jt=(S,P)=>t.shouldUseNativeValidation&&$n(S,(_,T,k)=>(k.refs||[_]).forEach(q=>Rt(q.setCustomValidity)&&q.setCustomValidity("")),P),wr=S=>{let P=S?br(S):void 0;P?P.forEach(_=>{$(_),jt(n,[_]),ht(r.errors,_),r.errors={...r.errors},I.state.next({name:_,errors:r.errors})}):(Object.keys(c).forEach(K),jt(n),r.errors={},I.state.next({errors:r.errors}))},cr=(S,P,_)=>{var T;$(S);let k=B(n,S,{_f:{}}),q=k._f&&k._f.ref,G=B(r.errors,S)||{},{ref:ae,message:H,type:re,types:we,...$e}=G;if(Ne(r.errors,S,{...$e,...P,ref:q}),r.errors={...r.errors},I.state.next({name:S,errors:r.errors,isValid:!1}),_&&_.shouldFocus){let _e=!((T=k._f)===null||T===void 0)&&T.refs?k._f.refs.find(rt=>!rt.disabled)||k._f.refs[0]:q;_e&&_e.focus&&_e.focus()}},ms=(S,P)=>{if(Rt(S)){let _={};d.add(_);let{unsubscribe:T}=I.state.subscribe({next:k=>"values"in k&&S(k.values||Ge(void 0,P),k)});return{unsubscribe:()=>{d.delete(_),T()}}}return Ge(S,P,!0)},fa=S=>{let P={name:S.name,exact:S.exact};S.formState&&S.formState.values&&d.add(P);let{unsubscribe:_}=I.state.subscribe({next:T=>{if(Hy(S.name,T.name,S.exact)&&sg(T,S.formState||b)){let k=T.values||{...s};S.callback({...r,...T,validatingFields:r.validatingFields,isValidating:r.isValidating,values:k,defaultValues:a})}}});return()=>{d.delete(P),_()}},Ju=S=>{i.mount=!0;let P=Object.keys(S.formState||{}).filter(T=>S.formState&&S.formState[T]);for(let T of P)x[T]=(x[T]||0)+1;let _=fa({...S,formState:{...y,...S.formState}});return()=>{for(let T of P.splice(0))x[T]--;_()}},_t=(S,P={})=>{let _=S?br(S):[...l.mount],T=new Set(_);if(S)for(let k of l.mount)_.some(q=>k.startsWith(`${q}.`))&&T.add(k);if(P.keepIsValidating||Q(T),T.size){let k=++v;for(let q of T)E[q]=k}for(let k of T)l.mount.delete(k),l.array.delete(k),l.disabled.delete(k),ht(n,k),!P.keepValue&&ht(s,k),P.keepError||($(k),ht(r.errors,k)),!P.keepDirty&&ht(r.dirtyFields,k),!P.keepTouched&&ht(r.touchedFields,k),!t.shouldUnregister&&!P.keepDefaultValue&&ht(a,k);P.keepError||(r.errors={...r.errors}),I.state.next({...r,...P.keepDirty?{}:{isDirty:ve()},...P.keepIsValidating?{}:{isValidating:!Ct(r.validatingFields)},...d.size?{values:Ee(s)}:{}}),!P.keepIsValid&&V()},ya=({disabled:S,name:P})=>{if(lr(S)&&i.mount||S||l.disabled.has(P)){let k=l.disabled.has(P)!==!!S;S?l.disabled.add(P):l.disabled.delete(P),k&&i.mount&&!i.action&&V()}},ir=(S,P={})=>{let _=B(n,S),T=lr(P.disabled)||lr(t.disabled),k=!l.registerName.has(S)&&_&&_._f&&!_._f.mount;if(Ne(n,S,{..._||{},_f:{..._&&_._f?_._f:{ref:{name:S}},name:S,mount:!0,...P}}),l.mount.add(S),_&&_._f){let q=B(n,S);for(let G of KC)G in P||delete q._f[G];k&&(q._f.ref={name:S},delete q._f.refs)}return ya({disabled:lr(P.disabled)?P.disabled:t.disabled,name:S}),(!_||k)&&me(S,!0,P.value),{...T?{disabled:P.disabled||t.disabled}:{},...t.progressive?{required:!!Go(P.required),min:Go(P.min),max:Go(P.max),minLength:Go(P.minLength),maxLength:Go(P.maxLength),pattern:Go(P.pattern)}:{},name:S,onChange:yt,onBlur:yt,ref:q=>{if(q){l.registerName.add(S),ir(S,P),l.registerName.delete(S),_=B(n,S);let G=De(q.value)&&q.querySelectorAll&&q.querySelectorAll("input,select,textarea")[0]||q,ae=ow(G),H=_._f.refs||[];if(ae?H.find(we=>we===G):G===_._f.ref)return;let re={..._._f};ae?(re.refs=[...H.filter(fc),G,...Array.isArray(B(a,S))?[{}]:[]],re.ref={type:G.type,name:S}):(re.ref=G,delete re.refs),Ne(n,S,{_f:re}),me(S,!1,void 0,G)}else _=B(n,S,{}),_._f&&(_._f.mount=!1),(t.shouldUnregister||P.shouldUnregister)&&!(jy(l.array,S)&&i.action)&&l.unMount.add(S)}}},Qr=()=>t.shouldFocusError&&!t.shouldUseNativeValidation&&$n(n,Ot,l.mount),Xu=S=>{lr(S)&&(I.state.next({disabled:S}),$n(n,(P,_,T)=>{P.disabled=T.disabled||S,Array.isArray(T.refs)&&T.refs.forEach(k=>{k.disabled=T.disabled||S})},0))},ga=(S,P)=>async _=>{let T,k,q=!1;_&&(_.preventDefault&&_.preventDefault(),_.persist&&_.persist());let G=Ee(s);I.state.next({isSubmitting:!0});let ae=g,H=re=>{throw ae===g&&I.state.next({isSubmitting:!1}),re};if(t.resolver){let re;try{re=await Be()}catch(_e){H(_e)}let{errors:we,values:$e}=re;if(ae!==g)return;U(),Object.keys(c).forEach(K),r.errors=we,G=Ee($e)}else{try{await fe({fields:n,eventType:en.SUBMIT})}catch(re){H(re)}if(ae!==g)return;ht(r.errors,Na),r.errors={...r.errors}}if(l.disabled.size&&(Ze(G)||Array.isArray(G)))for(let re of l.disabled)ht(G,re);if(Ct(r.errors)){I.state.next({errors:{}});try{T=await S(G,_)}catch(re){q=!0,k=re}}else{if(P)try{await P({...r.errors},_)}catch(re){H(re)}ae===g&&(Qr(),setTimeout(Qr))}if(ae===g&&I.state.next({isSubmitted:!0,isSubmitting:!1,isSubmitSuccessful:Ct(r.errors)&&!q,submitCount:r.submitCount+1,errors:r.errors}),q)throw k;return T},Zu=(S,P={})=>{if(B(n,S)){let _=++v;E[S]=_;for(let T of l.mount)T.startsWith(`${S}.`)&&(E[T]=_);Q([S]),De(P.defaultValue)?ze(S,Ee(B(a,S))):(ze(S,P.defaultValue),a=Ee(a),Ne(a,S,Ee(P.defaultValue))),P.keepTouched||ht(r.touchedFields,S),P.keepDirty||(ht(r.dirtyFields,S),r.isDirty=De(P.defaultValue)?ve():ve(S,Ee(B(a,S)))),P.keepError||($(S),jt(n,[S]),ht(r.errors,S),r.errors={...r.errors},V()),I.state.next({...r,isValidating:!Ct(r.validatingFields)})}},fs=(S,P={})=>{g++;let _=S?Ee(S):a,T=Ee(_),k=Ct(S),q=T,G=n,ae=l.array;if(Object.keys(c).forEach(K),P.keepDefaultValues||(a=_),!P.keepValues){if(P.keepDirtyValues){let re=new Set([...l.mount,...ng(gn(a,s,void 0,G,ae),r.dirtyFields)]);for(let we of re){let $e=B(r.dirtyFields,we),_e=B(s,we);if(ae.has(we)&&Array.isArray(_e)&&_e.length)continue;let rt=B(q,we);$e&&(!De(_e)||Qa(s,we))?Ne(q,we,_e):!$e&&(!De(rt)||Qa(q,we))&&ze(we,rt)}}else{if(xc&&De(S))for(let re of l.mount){let we=B(n,re);if(we&&we._f){let $e=Array.isArray(we._f.refs)?we._f.refs[0]:we._f.ref;if(hi($e)){let _e=$e.closest("form");if(_e){Rt(_e.reset)?_e.reset():HTMLFormElement.prototype.reset.call(_e);break}}}}if(P.keepFieldsRef)for(let re of l.mount)ze(re,B(q,re));else n={}}if(t.shouldUnregister){if(s=P.keepDefaultValues?Ee(q):{},P.keepFieldsRef||P.keepDirtyValues)for(let re of l.mount)Ne(s,re,B(q,re))}else s=Ee(q);I.array.next({values:{...q}}),I.state.next({name:void 0,type:void 0,values:{...q}})}let H=P.keepValues||P.keepDirtyValues||P.keepFieldsRef;l={mount:H?l.mount:new Set,unMount:new Set,array:H?l.array:new Set,registerName:new Set,disabled:H?new Set([...l.disabled].filter(re=>B(n,re))):new Set,watch:new Set,watchAll:!1,focus:""},i.mount=!b.isValid||!!P.keepIsValid||!!P.keepValues||!!P.keepDirtyValues||!t.shouldUnregister&&!Ct(q),i.watch=!!t.shouldUnregister,i.keepIsValid=!!P.keepIsValid,i.action=!1,i.actionArrayLengths.clear(),u=!1,P.keepErrors||(jt(G),r.errors={}),I.state.next({submitCount:P.keepSubmitCount?r.submitCount:0,isDirty:k?!1:P.keepDirty?r.isDirty:P.keepValues?ve():!!(P.keepDefaultValues&&S&&!Qt(S,a)),isSubmitted:P.keepIsSubmitted?r.isSubmitted:!1,dirtyFields:k?{}:P.keepDirtyValues?P.keepDefaultValues&&s?gn(a,s,void 0,G,ae):r.dirtyFields:P.keepDefaultValues&&S?gn(a,S,void 0,G,ae):P.keepDirty?r.dirtyFields:P.keepValues?gn(a,s,void 0,G,ae):{},touchedFields:P.keepTouched?r.touchedFields:{},...!P.keepIsValidating&&(r.isValidating||!Ct(r.validatingFields))?{validatingFields:{},isValidating:!1}:null,errors:P.keepErrors?r.errors:{},isSubmitSuccessful:P.keepIsSubmitSuccessful?r.isSubmitSuccessful:!1,isSubmitting:!1,defaultValues:a})},ys=(S,P)=>fs(Rt(S)?S(s):S,{...t.resetOptions,...P}),Xn=(S,P={})=>{let _=B(n,S),T=_&&_._f;if(T){let k=T.refs?T.refs.find(q=>!q.disabled)||T.refs[0]:T.ref;k.focus&&setTimeout(()=>{k.focus(),P.shouldSelect&&Rt(k.select)&&k.select()})}},Pn=S=>{let{name:P,type:_,values:T,...k}=S;Object.keys(k).length&&(r={...r,...k})};I.state.subscribe({next:Pn});let xo={control:{register:ir,unregister:_t,getFieldState:yr,handleSubmit:ga,setError:cr,_subscribe:fa,_runSchema:Be,_updateIsValidating:U,_focusError:Qr,_getWatch:Ge,_getDirty:ve,_setValid:V,_setFieldArray:oe,_setDisabledField:ya,_setErrors:Ie,_getFieldArray:nt,_reset:fs,_resetDefaultValues:()=>Rt(t.defaultValues)&&t.defaultValues().then(S=>{ys(S,t.resetOptions),I.state.next({isLoading:!1})}),_removeUnmounted:ut,_disableForm:Xu,_subjects:I,_proxyFormState:b,get _fields(){return n},get _formValues(){return s},get _state(){return i},set _state(S){i=S},get _defaultValues(){return a},get _names(){return l},set _names(S){l=S},get _formState(){return r},get _options(){return t},set _options(S){t={...t,...S},m=Ho(t.mode),f=Ho(t.reValidateMode),R=t.criteriaMode===vr.all}},subscribe:Ju,trigger:Xt,register:ir,handleSubmit:ga,watch:ms,setValue:ze,setValues:Ut,getValues:Vr,getErrors:wo,reset:ys,resetField:Zu,resetDefaultValues:(S,P={})=>{if(a=Ee(S),!P.keepDirty){let _=gn(a,s,void 0,n,l.array);r.dirtyFields=_,r.isDirty=!Ct(_)}P.keepIsValid||V(),I.state.next({...r,defaultValues:a})},clearErrors:wr,unregister:_t,setError:cr,setFocus:Xn,getFieldState:yr};return{...xo,formControl:xo}}var Ky={mode:yi.mode,reValidateMode:yi.reValidateMode,shouldFocusError:yi.shouldFocusError,resolver:void 0,criteriaMode:void 0,delayError:void 0,shouldUnregister:void 0,shouldUseNativeValidation:void 0,context:void 0,progressive:void 0,resetOptions:void 0,validate:void 0};function ug(e={}){let t=ne.useRef(void 0),r=ne.useRef(void 0),n=ne.useRef(e.formControl),a=ne.useRef(e),s=ne.useRef(!1),i=ne.useRef(!!e.validate),u=ne.useRef(!!e.errors),l=ne.useRef(!1);if(!t.current||e.formControl&&n.current!==e.formControl)if(n.current=e.formControl,a.current=e,s.current=!1,e.formControl)t.current={...e.formControl,formState:{}},e.defaultValues&&!Rt(e.defaultValues)&&e.formControl.reset(e.defaultValues,e.resetOptions);else{let{formControl:x,...C}=mw(e);t.current={...C,formState:{}}}let c=t.current.control,[p,d]=ne.useState(()=>e.formControl?{...c._formState,isReady:!1,errors:e.errors||c._formState.errors,disabled:lr(e.disabled)?e.disabled:c._formState.disabled,defaultValues:c._formState.isLoading&&Ct(c._defaultValues)?void 0:c._defaultValues}:{...Ee(ig),isLoading:Rt(e.defaultValues),errors:e.errors||{},disabled:e.disabled||!1,defaultValues:Rt(e.defaultValues)?void 0:e.defaultValues}),m={};for(let x in Ky)x in a.current&&!(x in e)&&(m[x]=Ky[x]);s.current&&!e.disabled&&(m.disabled=!1),c._options={...m,...e},a.current=e;let f=()=>({...c._formState,defaultValues:c._defaultValues}),{resyncIfNeeded:y,snapshot:b}=wi(f,Jy);return Ci(()=>{y(!0,f,d);let{unsubscribe:x}=c._subjects.state.subscribe({next:C=>sg(C,c._proxyFormState,!0)&&d({...c._formState,defaultValues:c._defaultValues})});return d(C=>({...C,isReady:!0})),c._formState.isReady=!0,c._subjects.state.next({isReady:!0}),()=>{x(),b(!0,f)}},[c,y,b]),ne.useEffect(()=>{c._disableForm(s.current&&!e.disabled?!1:e.disabled),s.current=!!e.disabled},[c,e.disabled]),ne.useEffect(()=>{e.mode&&(c._options.mode=e.mode),e.reValidateMode&&(c._options.reValidateMode=e.reValidateMode)},[c,e.mode,e.reValidateMode]),ne.useEffect(()=>{e.errors?(c._setErrors(e.errors),c._focusError()):u.current&&c._setErrors({}),u.current=!!e.errors},[c,e.errors]),ne.useEffect(()=>{i.current&&!e.validate&&t.current&&t.current.clearErrors(Wo),i.current=!!e.validate},[e.validate]),ne.useEffect(()=>{e.shouldUnregister&&c._subjects.state.next({values:c._getWatch()})},[c,e.shouldUnregister]),ne.useEffect(()=>{if(c._proxyFormState.isDirty){let x=c._getDirty();x!==p.isDirty&&c._subjects.state.next({isDirty:x})}},[c,p.isDirty]),ne.useEffect(()=>{e.values&&!Qt(e.values,r.current)?(c._reset(e.values,{keepFieldsRef:!0,...c._options.resetOptions}),c._options.resetOptions&&c._options.resetOptions.keepIsValid||c._setValid(),r.current=e.values,d(x=>({...x}))):c._resetDefaultValues()},[c,e.values]),ne.useEffect(()=>{(!c._state.mount||!l.current&&!e.values)&&(c._setValid(),c._state.mount=!0),l.current=!0,c._state.watch&&(c._state.watch=!1,c._subjects.state.next({...c._formState,values:{...c._formValues}})),c._removeUnmounted()}),t.current.formState=ne.useMemo(()=>Yy(p,c),[c,p]),t.current}var _c=ne.createContext(null);_c.displayName="HookFormContext";var hn=()=>ne.useContext(_c),lg=({children:e,watch:t,getValues:r,getErrors:n,getFieldState:a,setError:s,clearErrors:i,setValue:u,setValues:l,trigger:c,formState:p,resetField:d,reset:m,resetDefaultValues:f,handleSubmit:y,unregister:b,control:x,register:C,setFocus:D,subscribe:I})=>{let w=ne.useMemo(()=>({watch:t,getValues:r,getErrors:n,getFieldState:a,setError:s,clearErrors:i,setValue:u,setValues:l,trigger:c,formState:p,resetField:d,reset:m,resetDefaultValues:f,handleSubmit:y,unregister:b,control:x,register:C,setFocus:D,subscribe:I}),[i,x,p,n,a,r,y,C,m,f,d,s,D,u,l,I,c,b,t]);return ne.createElement(_c.Provider,{value:w},ne.createElement(Pc.Provider,{value:w.control},e))};var rr=e=>"spec"in e,lo=({shape:e})=>e==="rows"||e==="parts",Ur=e=>Object.entries(e),Sr=()=>null,Ec=()=>!1,Pi=e=>(t,r,n={})=>({label:t,spec:r,shape:e,...n}),zo=Pi("object"),Yo=Pi("patch"),nr=Pi("rows"),tn=Pi("parts"),At=(e="",t={})=>({label:e,typed:r=>r??null,read:r=>r,words:r=>r===null?null:[r].flat().join(", "),Control:()=>null,...t});var or=[];for(let e=0;e<256;++e)or.push((e+256).toString(16).slice(1));function cg(e,t=0){return(or[e[t+0]]+or[e[t+1]]+or[e[t+2]]+or[e[t+3]]+"-"+or[e[t+4]]+or[e[t+5]]+"-"+or[e[t+6]]+or[e[t+7]]+"-"+or[e[t+8]]+or[e[t+9]]+"-"+or[e[t+10]]+or[e[t+11]]+or[e[t+12]]+or[e[t+13]]+or[e[t+14]]+or[e[t+15]]).toLowerCase()}var fw=new Uint8Array(16);function Di(){return crypto.getRandomValues(fw)}var Rc={};function yw(e,t,r){let n;if(e)n=pg(e.random??e.rng?.()??Di(),e.msecs,e.seq,t,r);else{let a=Date.now(),s=Di();gw(Rc,a,s),n=pg(s,Rc.msecs,Rc.seq,t,r)}return t??cg(n)}function gw(e,t,r){return e.msecs??=-1/0,e.seq??=0,t>e.msecs?(e.seq=dg(r),e.msecs=t):(e.seq=e.seq+1|0,e.seq===0&&e.msecs++),e}function pg(e,t,r,n,a=0){if(e.length<16)throw new Error("Random bytes length must be >= 16");if(!n)n=new Uint8Array(16),a=0;else if(a<0||a+16>n.length)throw new RangeError(`UUID byte range ${a}:${a+15} is out of buffer bounds`);return t??=Date.now(),r??=dg(e),n[a++]=t/1099511627776&255,n[a++]=t/4294967296&255,n[a++]=t/16777216&255,n[a++]=t/65536&255,n[a++]=t/256&255,n[a++]=t&255,n[a++]=112|r>>>28&15,n[a++]=r>>>20&255,n[a++]=128|r>>>14&63,n[a++]=r>>>6&255,n[a++]=r<<2&255|e[10]&3,n[a++]=e[11],n[a++]=e[12],n[a++]=e[13],n[a++]=e[14],n[a++]=e[15],n}function dg(e){return(e[6]&127)<<24|e[7]<<16|e[8]<<8|e[9]}var Bt=yw;var We=(e,t)=>JSON.stringify(e)===JSON.stringify(t);function dr(e,t,r,n=t,a){let s=t.id===void 0?{}:{id:t.id};for(let[i,u]of Ur(e)){let l=u.derive&&!(i in t)?u.derive(t):t[i];rr(u)?lo(u)?s[i]=(l??[]).map(c=>co(u,c,r,n)):s[i]=dr(u.spec,{...l,id:void 0},r,n,t):s[i]=u.typed(l??null,{catalog:r,row:{...t,...s},outer:a,root:n})}return s}function co(e,t,r,n){return dr(e.spec,{...t,id:e.shape==="parts"?t.id??Bt():void 0},r,n)}function qr(e,t,r){let n=new Map,a=(s,i,u,l)=>{let c=i.id===void 0?{}:{id:i.id};for(let[p,d]of Ur(s)){let m=u+p;if(d.when&&!d.when(i,t)){c[p]=d.otherwise?.(c);continue}if(d.label&&n.set(m,{label:d.label}),rr(d)&&lo(d))c[p]=(i[p]??[]).map((f,y)=>(n.set(`${m}.${y}`,{label:d.label}),a(d.spec,f,`${m}.${y}.`)));else if(rr(d))c[p]=a(d.spec,i[p]??{},`${m}.`,i);else try{c[p]=d.read(i[p],{catalog:r,row:i,outer:l,root:t})}catch(f){n.set(m,{label:d.label,problem:String(f)})}}return c};return{input:a(e,t,""),fields:n}}function Mc(e,t,r={}){let n={...r};for(let[a,s]of Ur(e))rr(s)&&(s.shape==="parts"&&(n[a]??=t[a].map(({id:i})=>({id:i}))),s.shape==="patch"&&(n[a]=Mc(s.spec,t[a],n[a])));return n}function Jo(e,t,r){let n={};for(let[a,s]of Ur(e)){let[i,u]=[t?.[a],r[a]];if(u===void 0||t&&We(Un(i),Un(u)))continue;let l=rr(s)&&s.shape;l==="parts"?n[a]=hw(s,i??[],u):n[a]=l==="patch"?Jo(s.spec,i,u):u}return n}function hw({spec:e},t,r){let n=r.map(s=>{let i=t.find(({id:u})=>u===s.id);return{id:s.id,...!i&&{create:!0},...Jo(e,i,s)}}),a=t.filter(s=>!r.some(({id:i})=>i===s.id));return[...n,...a.map(({id:s})=>({id:s,destroy:!0}))]}function Un(e){return e===void 0?e:JSON.parse(JSON.stringify(e,(t,r)=>t.startsWith("_")?void 0:r))}var qn=Ye({problems:new Map,showAll:!1}),rn=Ye({spec:{},prefix:""});function Pr(){let{prefix:e}=Ve(rn);Ve(qn);let t=hn().getValues(),r=a=>(a.length>0?B(t,a.join(".")):t)??{},n=e.split(".").slice(0,-1);return{catalog:N(),root:t,row:r(n),outer:r(n.slice(0,-1))}}function Oe({only:e,except:t=[]}){let{spec:r}=Ve(rn),n=e??Ur(r).map(([a])=>a).filter(a=>!t.includes(a));return o("div",{class:"form-fields",children:n.map(a=>o(Gt,{name:a},a))})}function Gt(e){let{spec:t,prefix:r}=Ve(rn),n=Pr(),[a,s]=[t[e.name],r+e.name];if(!a.label||a.when&&!a.when(n.row,n.root))return null;if(!rr(a))return o(bw,{field:a,path:s,place:n,inline:e.inline});if(lo(a))return o(Sw,{...e,list:a,path:s});let{Content:i=Oe}=e;return o(Xo,{spec:a.spec,path:s,children:o("div",{class:"stack wide",children:[o(i,{}),o(kc,{path:s})]})})}function Xo({spec:e,path:t,children:r}){return o(rn.Provider,{value:{spec:e,prefix:`${t}.`},children:r})}function kc({path:e}){let t=Ve(qn).problems.get(e);return t?o("p",{class:"problem",tabIndex:-1,children:t}):null}function bw({field:e,path:t,place:r,inline:n}){let a=xr(),s=hn(),{prefix:i}=Ve(rn),{problems:u,showAll:l}=Ve(qn),{field:c,fieldState:p}=Xy({name:t}),d=s.getValues(t);if(d===void 0)return null;let m=l||p.isTouched?u.get(t):void 0,f=e.understood?.(d,r),y=x=>{for(let[C,D]of Object.entries(e.then?.(x,r.row,r.catalog)??{}))s.setValue(i+C,D);c.onChange(x)},b={id:a,"aria-label":e.label,"aria-invalid":!!m,"aria-describedby":`${a}-notes`,onBlur:c.onBlur};return o("div",{class:`form-field ${n?"blank":""} ${e.size??""}`,children:[(!n||e.size==="toggle")&&o("label",{for:a,children:e.label}),o(e.Control,{value:d,onChange:y,place:r,input:b}),o("div",{id:`${a}-notes`,class:"notes","aria-live":"polite",children:[m&&o("p",{class:"problem",tabIndex:-1,children:m}),f&&o("p",{class:"note",children:["Read as ",f,"."]}),e.hint&&!n&&o("p",{class:"note",children:e.hint})]})]})}function Sw({list:e,path:t,Content:r=Oe,adder:n,ordered:a}){let{catalog:s,root:i}=Pr(),{fields:u,append:l,remove:c,move:p}=vi({name:t,keyName:"key"}),d=e.noun??"row",m=Z(null),f=Z();ue(()=>{if(f.current===void 0)return;m.current?.querySelectorAll(":scope > .row, :scope > .actions")[Math.min(f.current,u.length)]?.querySelector("input, select, button")?.focus(),f.current=void 0},[u.length]);let y=(...b)=>{f.current=u.length,l(b.map(x=>co(e,x,s,i)),{shouldFocus:!1})};return o("fieldset",{class:"form-list wide",ref:m,children:[o("legend",{children:e.label}),e.hint&&o("p",{class:"note",children:e.hint}),u.map(({key:b},x)=>{let C=`${d} ${x+1}`,D=(I,w,A)=>o("button",{type:"button",class:"remove","aria-label":`Move ${C} ${A}`,"aria-disabled":!u[x+I],onClick:()=>u[x+I]&&p(x,x+I),children:w});return o("div",{class:"row",role:"group","aria-label":Lt(C),children:[o(Xo,{spec:e.spec,path:`${t}.${x}`,children:o("div",{class:"stack",children:[o(r,{}),o(kc,{path:`${t}.${x}`})]})}),o("div",{class:"row-buttons",children:[o("button",{type:"button",class:"remove","aria-label":`Remove ${C}`,onClick:Xe(()=>(f.current=1/0,c(x))),children:"\xD7"}),a&&D(-1,"\u2191","up"),a&&D(1,"\u2193","down")]})]},b)}),o(kc,{path:t}),o("div",{class:"actions",children:n?.(y)??o("button",{type:"button",class:"button",onClick:Xe(()=>y(e.start??{})),children:["Add ",/^[aeiou]/.test(d)?"an":"a"," ",d]})})]})}function po({title:e,only:t,startsOpen:r=!1}){let{prefix:n}=Ve(rn),{problems:a}=Ve(qn),[s,i]=F(r),u=[...a.keys()].some(l=>t.some(c=>`${l}.`.startsWith(`${n}${c}.`)));return ue(()=>{u&&i(!0)},[u]),o("details",{class:"more",open:s,onToggle:l=>i(l.currentTarget.open),children:[o("summary",{children:e}),s&&o(Oe,{only:t})]})}function Bn(e,t){let r=ug({defaultValues:t});r.watch();let n=structuredClone(r.getValues()),a=qr(e,n,N()),s=new Map([...a.fields].flatMap(([i,{problem:u}])=>u?[[i,u]]:[]));return{spec:e,form:r,values:n,unreadable:s,...a}}function Zo(e,{fields:t},r){let n=new Map,a=[];for(let s of e?.problems??[]){let i=r(s.extensions?.field??[]).split(".");for(;i.length>0&&!t.has(i.join("."));)i.pop();let[u,l]=[i.join("."),dt(qt(Fa(s)))];i.length===0?a.push(s):n.get(u)?.includes(l)||n.set(u,`${n.get(u)??""} ${l}`.trim())}return{placed:n,leftOver:a}}function Gn(e){let{typed:t,refused:r=[],showAll:n,children:a}=e,{withAmounts:s}=N(),i=[...r].map(([u,l])=>[u,s(l)]);return o(lg,{...t.form,children:o(qn.Provider,{value:{problems:new Map([...i,...t.unreadable]),showAll:n},children:o(rn.Provider,{value:{spec:t.spec,prefix:""},children:a})})})}var mo="Fill this in.";function de(e,{optional:t,lines:r,placeholder:n,suggest:a,...s}={}){return{label:e,size:r?"wide":void 0,typed:i=>i??"",read(i){if(i.trim()===""&&!t)throw mo;return i.trim()||null},words:i=>i,Control({value:i,onChange:u,input:l,place:c}){if(r)return o("textarea",{...l,rows:r,value:i,onInput:d=>u(d.currentTarget.value)});let p=a&&`${l.id}-suggestions`;return o(O,{children:[o("input",{...l,list:p,placeholder:n,autoComplete:"off",value:i,onInput:d=>u(d.currentTarget.value)}),a&&o("datalist",{id:p,children:a(c).map(d=>o("option",{value:d}))})]})},...s}}function Ai(e,t={}){return{...de(e,{lines:2,...t}),size:void 0,typed:r=>(r??[]).join(", "),read:r=>r.split(/[,\n]/).flatMap(n=>n.trim()||[]),words:r=>r.join(", ")}}function ge(e,t,r={}){let n=s=>typeof t=="function"?t(s):t,a={"":null,true:!0,false:!1};return{label:e,typed:(s,i)=>s===null?Object.keys(n(i))[0]??"":String(s),read:s=>s in a?a[s]:s,words:(s,i)=>n(i)[s]??String(s),Control({value:s,onChange:i,input:u,place:l}){let c={...n(l)};return c[s]??=s,o("select",{...u,value:s,onInput:p=>i(p.currentTarget.value),children:Object.entries(c).map(([p,d])=>o("option",{value:p,children:d},p))})},...r}}function tt(e,t={}){return{label:e,size:"toggle",typed:Boolean,read:Boolean,words:r=>r?"yes":"no",Control:({value:r,onChange:n,input:a})=>o("input",{...a,type:"checkbox",checked:r,onChange:s=>n(s.currentTarget.checked)}),...t}}function Ti(e,t,r={}){return{label:e,size:"wide",typed:n=>n??[],read:n=>n,words:n=>n.map(a=>t[a]??a).join(", "),Control:({value:n,onChange:a,input:s})=>o("div",{class:"chips",role:"group",id:s.id,"aria-label":e,children:Object.entries(t).map(([i,u])=>o("label",{class:"chip",children:[o("input",{type:"checkbox",checked:n.includes(i),onChange:()=>a(Object.keys(t).filter(l=>n.includes(l)!==(l===i)))}),u]}))}),...r}}var mg=(e,t=Number.MAX_SAFE_INTEGER)=>e!==void 0&&BigInt(e)<=t?Number(e):void 0,ea=(e,t)=>mg(t.readMoney(e)),Ua=e=>`Enter an amount such as ${e.typedMoney(750)} or ${e.typedMoney(125e3)}, from 0.`,fg={typed:(e,t)=>t.typedMoney(e),read:ea,words:(e,t)=>t.money(e),unreadable:Ua,sign:e=>e.symbol},Oc={typed:(e,t)=>t.typed(e),read:e=>Rr(e),words:(e,t)=>t.number(e),unreadable:()=>Vo},Iw={typed:String,read(e,t){let r=mg(t.readWhole(e.replace(/^\s*-/,"")),2147483647);return r&&/^\s*-/.test(e)?-r:r},words:Oc.words,unreadable:()=>"Enter a whole number."};function qa(e,t,{empty:r,neededIf:n,currency:a,...s}){let i=u=>u.catalog.formatIn(a?.(u));return{label:e,size:"short",typed:(u,l)=>u===null||u===r&&!n?.(l.row,l.root)?"":t.typed(u,i(l)),read(u,l){if(u.trim()===""&&(r===void 0||n?.(l.row,l.root)))throw mo;let c=u.trim()===""?r:t.read(u,i(l));if(c===void 0)throw t.unreadable(i(l));return c},words:(u,l)=>t.words(u,i(l)),understood(u,l){let c=t.read(u,i(l));return c===void 0||!/\d\D\d/.test(u)||t.typed(c,i(l))===u.trim()&&!/\D\d{3}$/.test(u)?void 0:t.words(c,i(l))},Control:u=>o(Fc,{...u,sign:t.sign?.(i(u.place))}),...s}}function Fc({value:e,onChange:t,input:r,sign:n}){return o("span",{class:"number",children:[o("input",{...r,inputMode:"decimal",autoComplete:"off",value:e,onInput:a=>t(a.currentTarget.value)}),n&&o("span",{"aria-hidden":"true",children:n})]})}var Ke=(e,t={})=>qa(e,fg,t),Lc=(e,t={})=>qa(e,{...fg,read:(r,n)=>n.readMoney(r,6),words:(r,n)=>n.exactMoney(r)},t),$t=(e,t={})=>qa(e,Oc,t),mt=(e,t={})=>qa(e,Iw,t),it=(e,t={})=>qa(e,{...Oc,read:r=>Rr(r.replace(/%\s*$/,"")),words:(r,n)=>`${n.number(r)}%`,sign:()=>"%"},t);function Vc(e,t,r){return{...e,size:void 0,typed(n,a){let[s,i]=n===null?[null,Object.keys(t)[0]]:r.split(n);return{size:e.typed(s,a),unit:i}},read({size:n,unit:a},s){let i=e.read(n,s);return i===null?null:r.join(i,a)},words(n,a){let[s,i]=r.split(n);return`${e.words(s,a)} ${t[i]}`},understood:({size:n},a)=>e.understood?.(n,a),Control:({value:n,onChange:a,input:s,place:i})=>o("span",{class:"pair",children:[o(e.Control,{value:n.size,onChange:u=>a({...n,size:u}),input:s,place:i}),o("select",{"aria-label":`${s["aria-label"]}: ${r.unitLabel}`,value:n.unit,onInput:u=>a({...n,unit:u.currentTarget.value}),children:Object.entries(t).map(([u,l])=>o("option",{value:u,children:l}))})]})}}var Dr=(e,t={up:"more",down:"less"})=>Vc(e,t,{unitLabel:"direction",split(r){let n=typeof r=="number"?Math.abs(r):r.replace("-","");return[n,n===r?"up":"down"]},join(r,n){if(String(r).startsWith("-"))throw"Leave out the minus sign, and choose the direction beside it.";return n==="up"||Number(r)===0?r:typeof r=="number"?-r:`-${r}`}});var _i={days:86400,weeks:7*86400,hours:3600,minutes:60,seconds:1};function nn(e,t={}){let r=Object.fromEntries(Object.keys(_i).map(a=>[a,a]));return{...Vc($t(e,t),r,{unitLabel:"unit",split(a){let s=["days","hours","minutes","seconds"].find(i=>a%_i[i]===0);return[String(a/_i[s]),s]},join(a,s){let i=BigInt(On(a,6))*BigInt(_i[s]);if(i%1000000n!==0n)throw"Enter a length that comes to whole seconds.";if(i>=2n**31n*1000000n)throw"That is too long.";return Number(i/1000000n)}}),words:tr}}function Ei(e,{optional:t,...r}={}){let n=a=>{let[,s,i="00",u]=/^(\d{1,2})(?:[:.h]([0-5]\d))?\s*([ap]m)?$/i.exec(a.trim())??[];if(s===void 0||u&&(Number(s)<1||Number(s)>12))return;let l=u?Number(s)%12+(u.toLowerCase()==="pm"?12:0):Number(s),c=`${String(l).padStart(2,"0")}:${i}`;return c<="24:00"?c:void 0};return{...de(e,r),size:"short",read(a){if(a.trim()===""&&t)return null;if(n(a)===void 0)throw"Enter a time from 00:00 to 24:00.";return n(a)},understood:a=>n(a)===a.trim()?void 0:n(a)}}var Nc=(e,t={})=>ge(e,{MONDAY:"Monday",TUESDAY:"Tuesday",WEDNESDAY:"Wednesday",THURSDAY:"Thursday",FRIDAY:"Friday",SATURDAY:"Saturday",SUNDAY:"Sunday"},t),Qc="?";function Mr(e,{optional:t,end:r,clock:n="time, if not the whole day",...a}={}){let s=(i,u)=>{let l=i.endsWith("Z")?so(u,i):i,c=l.slice(11,19);return{date:l.slice(0,10),time:c===(r?"23:59:59":"00:00:00")?"":c.slice(0,5)}};return{label:e,typed:(i,{catalog:u})=>i===null?{date:"",time:""}:s(i,u.timeZone),read({date:i,time:u}){if(i===""&&u===""&&t)return null;if(i===""&&u==="")throw mo;if(!/^[12]\d{3}-/.test(i))throw"Complete the date.";if(u===Qc)throw"Complete the time, or leave it empty.";return`${i} ${u}`.trim()},words(i,{catalog:{format:u,timeZone:l}}){let{date:c,time:p}=s(i,l);return p?u.fullDateTime(`${c}T${p}`):u.date(`${c}T00:00`)},Control({value:i,onChange:u,input:l}){let c=p=>{let d=({currentTarget:m})=>{let f=m.validity.badInput?Qc:m.value;f!==i[p]&&u({...i,[p]:f})};return{type:p,value:i[p]===Qc?"":i[p],onInput:d,onKeyUp:m=>!["Tab","Shift"].includes(m.key)&&d(m)}};return o("span",{class:"pair",children:[o("input",{...l,max:"2999-12-31",...c("date")}),o("input",{"aria-label":`${l["aria-label"]}: ${n}`,onBlur:l.onBlur,...c("time")})]})},...a}}var bn=["customerName","customerReference","validUntil","note"],yo=e=>e&&new Date(e).toISOString(),Ba=e=>({...Object.fromEntries(bn.map(t=>[t,e[t]])),validUntil:yo(e.validUntil)});function ta(e=null){let t=Mr("Valid until",{optional:!0,end:!0});return{customerName:de("Customer",{optional:!0}),customerReference:de("Reference",{optional:!0}),validUntil:{...t,read(r,n){let a=t.read(r,n),s=`${r.date}T${r.time||"24:00"}`<=so(n.catalog.timeZone,Date.now());if(a&&s&&!We(r,t.typed(yo(e),n)))throw"That has passed, so nobody could accept the quote.";return a}},note:de("Note for the customer",{optional:!0,lines:2})}}function yg(e){let t=(r,n)=>n===0?[]:[{id:r,name:r,cents:n}];return[...e.lines.map(({itemId:r,name:n,quantity:a,priceInCents:s})=>({id:`line ${r??n}`,name:n,quantity:a,cents:s})),...t("Promotion",-e.promotionInCents),...t("Discount",-e.discountInCents),...t("Coupon",-e.couponInCents),...e.fees.map(({feeId:r,name:n,priceInCents:a})=>({id:r,name:n,cents:a})),...t("Exempt from tax",-e.exemptedTaxInCents),...t(e.taxMode==="INCLUSIVE"?"Tax included":"Tax",e.taxInCents),...t("Refundable deposit",e.depositInCents)]}function Cw(e,t){let r=[...e],n=i=>r.some(i)?r.splice(r.findIndex(i),1)[0]:void 0,s=t.filter(i=>!n(u=>u.id===i.id&&u.quantity===i.quantity&&u.cents===i.cents)).map(i=>[n(u=>u.id===i.id),i]);return[...r.map(i=>[i]),...s]}function $c(e,t,{format:r}){if(e.currency!==t.currency)return"in another currency";let n=t.totalInCents-e.totalInCents;return n===0?"the same":`${r.moneyIn(t,Math.abs(n))} ${n>0?"more":"less"}`}function Ri({number:e,before:t,after:r}){let n=N(),{format:a}=n,s=(i,u)=>o("td",{class:"amount",children:[u?a.moneyIn(i,u.cents):"\u2013",u?.quantity!==void 0&&o("small",{class:"below",children:[" for ",a.number(u.quantity)]})]});return o(se,{title:`Compared with quote ${e}`,children:o("table",{class:"sum difference",children:[o("thead",{children:o("tr",{children:[o("th",{children:"What differs"}),o("th",{class:"amount",children:"Was"}),o("th",{class:"amount",children:"Is"})]})}),o("tbody",{children:[Cw(yg(t),yg(r)).map(([i,u])=>o("tr",{children:[o("th",{scope:"row",children:(u??i).name}),s(t,i),s(r,u)]})),o("tr",{class:"grand",children:[o("th",{scope:"row",children:["Total ",o("small",{class:"below",children:$c(t,r,n)})]}),o("td",{class:"amount",children:a.moneyIn(t,t.totalInCents)}),o("td",{class:"amount",children:a.moneyIn(r,r.totalInCents)})]})]})]})})}var ww=4;function Mi({page:e,frameRef:t}){let r=Z(null),n=t??r,[a,s]=F();return ue(()=>{if(!a)return;let[i,u]=[n.current,new DOMParser().parseFromString(e,"text/html").documentElement];a.documentElement.replaceWith(u);let l=()=>{i.style.height=`${u.offsetHeight+ww}px`},c=new ResizeObserver(()=>requestAnimationFrame(l));return l(),c.observe(i),()=>c.disconnect()},[e,a]),o("iframe",{ref:n,class:"document",title:"The customer's document",sandbox:"allow-same-origin allow-modals",srcdoc:"<!doctype html>",onLoad:i=>s(i.currentTarget.contentDocument)})}function ki({calculation:e}){let{format:t,withAmounts:r}=N(),n=l=>t.moneyIn(e,l),a=(l,c)=>c!==0&&o(hr,{kind:"down",label:l,amount:n(-c)}),s=({missingInCents:l,missingQuantity:c})=>l?`needs ${n(l)} more`:c?`needs ${ke(c,"more piece")}`:"is outdone by another promotion",i=(l,c)=>e.taxValues.map(({name:p,percentage:d,taxInCents:m})=>o(hr,{kind:c,label:`${l}${p} (${t.number(d)}%)`,amount:n(m)})),u=e.taxMode==="EXCLUSIVE"&&e.taxValues.length>0;return o("table",{class:"sum",children:o("tbody",{children:[o(hr,{label:"Subtotal",amount:n(e.subtotalInCents)}),a(`Promotion ${e.promotion?.name}`,e.promotionInCents),a("Discount",e.discountInCents),a(`Coupon ${e.couponCode}`,e.couponInCents),e.missedPromotions.map(l=>o(hr,{kind:"quiet",label:`${l.name} ${s(l)}`,amount:""})),e.fees.map(({name:l,priceInCents:c,explanation:p})=>o(hr,{label:o(O,{children:[l," ",p.map(({description:d})=>o("small",{class:"below",children:r(d)}))]}),amount:n(c)})),a("Exempt from tax",e.exemptedTaxInCents),u&&e.netInCents!==e.subtotalInCents&&o(hr,{kind:"subtotal",label:"Before tax",amount:n(e.netInCents)}),u&&i(""),o(hr,{kind:"grand",label:"Total",amount:n(e.totalInCents)}),!u&&i("Includes ","quiet"),e.instalments.map(({name:l,amountInCents:c,dueAt:p})=>o(hr,{kind:"quiet",label:`Of which ${l}, due ${p?t.date(p):"on acceptance"}`,amount:n(c)})),e.depositInCents!==0&&o(O,{children:[o(hr,{label:"Refundable deposit",amount:n(e.depositInCents)}),o(hr,{kind:"subtotal",label:"To pay",amount:n(e.payableInCents)})]})]})})}var Uc=Ye(void 0),ra=()=>Ve(Uc);var Oi=1e9,xw=4;function Fi(e,t,r){let n=Ws(r),a=n+((xw-Ra(n)+7)%7||7)*86400+10*3600,s=t.options?.split(",");return{from:t.from??er(a),till:t.till??er(a+4*86400),length:pr(t.length).find(i=>i<2**31),quantity:t.quantity??String(e.firstQuantity),optionIds:e.optionGroups.flatMap(i=>qc(i,s)),measures:e.measures.map(i=>vw(i,t)),lost:{options:(s??[]).filter(i=>i&&!e.optionGroups.some(({options:u})=>u.some(l=>l.id===i))).length,measures:ni(t).filter(i=>!e.measures.some(u=>u.name===i))}}}function vw(e,t){let{name:r,min:n,step:a,defaultValue:s}=e,i=(t.fill||t.case)&&s===null?a?si(n,a):n:"",u=t[Ma(r)]??i;return{measure:e,text:u,value:Rr(u)}}var Li=({measures:e})=>Lo(e.flatMap(({measure:{name:t},text:r})=>r?[{name:t,value:r}]:[]));function qc(e,t){let r=e.options.map(s=>s.id),n=r.filter(s=>t?.includes(s));return n.length===0&&(t===void 0||e.maxChoices===1)?r.slice(0,e.minChoices):n}function Pw(e){let[t]=e.includes(",")?[]:pr(e.trim());return t!==void 0&&t<=Oi?t:void 0}function Vi(e,{from:t,till:r,length:n,optionIds:a,...s}){let i=Pw(s.quantity);if(!i)return"Enter a quantity: a whole number from 1 to a billion.";let u=s.measures.flatMap(({measure:{name:c},value:p})=>p?[{name:c,value:p}]:[]),l={id:e.id,quantity:i,optionIds:a,measures:u.length>0?u:void 0};return e.dated?n?{...l,chargeLength:n}:!fn(t)||!fn(r)?"Enter a date and a time for both the pickup and the return.":!Gs(r)&&et(r)<=et(t)?"The return must be after the pickup.":{...l,from:t,till:r}:l}var Dw=new Intl.ListFormat("en-GB");function gg({measurePrices:e,productGroup:t}){let r=e.flatMap(({measures:n})=>n.map(a=>a.toLowerCase()));return t.measures.filter(({name:n})=>r.includes(n.toLowerCase()))}function Qi(e){let t=gg(e).map(({name:n})=>n),r=e.measurePrices.some(({basis:n,tierScope:a})=>n==="PIECES"||a==="LINE");return Dw.format(r?[...t,"quantity"]:t)||void 0}function hg({measurePrices:e,basePriceInCents:t,productGroup:r}){let{priceType:n}=r;return e.length===0||n==="RUN_SIZE"||n==="RATE_CARD"?!1:n==="NONE"||t===0}var bg=e=>gg(e).some(({defaultValue:t})=>t===null);var Aw={MINUTES:{noun:"minute",seconds:60},HOURS:{noun:"hour",seconds:3600},DAYS:{noun:"day",seconds:86400},WEEKS:{noun:"week",seconds:7*86400},MONTHS:{noun:"month",seconds:30*86400},YEARS:{noun:"year",seconds:365*86400}};function Ni({rates:e}){return e.filter(({extra:t,priceInCents:r})=>!t||r>0).map(({quantity:t,period:r,extra:n,priceInCents:a})=>{let{noun:s,seconds:i}=Aw[r];return{name:n?`each extra ${s}`:ke(t,s),length:t*i,extra:n,priceInCents:a}}).sort((t,r)=>Number(t.extra)-Number(r.extra)||t.length-r.length)}var Sg=5,Tw={NO_PRICE:[],NEXT_RUN:["A quantity between runs costs as much as the next run"],INTERPOLATE:["A quantity between runs is priced between them"]};function Ig(e,t){let r=Qi(e);return hg(e)?[`Priced by ${r}`]:[..._w(e,t),...r?[`Plus a charge by ${r}`]:[]]}function _w(e,t){let r=e.productGroup,n=t.money(e.basePriceInCents),a=Cg(e,t);switch(r.priceType){case"NONE":return["Free"];case"FIXED":return[`Fixed price of ${n}`,...a];case"SIMPLE":{let s=r.chargeStep?`, in steps of ${tr(r.chargeStep)}`:"";return[`${n} per ${r.pricePeriod.toLowerCase()}${s}`,...a]}case"STRUCTURE":return[`Base price ${n}, by ${r.priceStructure?.name??"a price structure"}`,...a];case"PRIVATE_STRUCTURE":return Ew(e,t);case"RUN_SIZE":return["Priced by run size",...Tw[r.betweenRuns]];case"RATE_CARD":return Rw(e,t)}}function Ew(e,t){let r=e.productGroup.priceStructure?.priceTiles.map(({name:a})=>a)??[];return[r.length>0?`Rates for ${Bc(r)}`:"Priced by a rate table of its own",...Cg(e,t).length>0?["With season prices"]:[]]}function Rw(e,t){let r=Ni(e).map(({name:a,priceInCents:s})=>`${t.money(s)} for ${a}`);if(r.length===0)return["No rates yet"];let n=e.productGroup.rateStrategy==="CHEAPEST";return[Bc(r),n?"Takes the best rate":"Rounds up to the next rate"]}function Cg({seasonPrices:e,productGroup:{priceRuleset:t}},r){let a=(t&&!t.archived?t.priceRules:[]).flatMap(({id:s,name:i,seasonal:u})=>{let l=u&&e.find(({priceRuleId:c})=>c===s);return l?[`${i} ${r.money(l.basePriceInCents)}`]:[]});return a.length>0?[Bc(a)]:[]}function Bc(e){let t=e.length-Sg;return e.slice(0,Sg).join(", ")+(t>0?` and ${t} more`:"")}async function Wn(e,t,r){let{product:n,bundle:a}=await M(Sf,{id:e},r);if(a){let d=[`Bundle of ${ke(a.bundleItems.length,"item")}`];return{id:e,name:a.name,kind:"bundle",dated:!0,facts:d,firstQuantity:1,tiles:[],tileNoun:"tile",optionGroups:[],measures:[],measurePrices:[],pricedBetweenRuns:!1,needsMeasure:!1}}if(!n)return null;let{name:s,sku:i,productGroup:u}=n,l=u.priceType==="RUN_SIZE",c=l?n.quantityPrices.map(d=>d.startQty):[],p=[i??"",u.name===s?"":u.name].filter(Boolean);return{id:e,name:s,kind:l?"run":"product",dated:!l&&u.productType!=="SALES_ITEM",facts:[...p,...Ig(n,t)],firstQuantity:c.length>0?Math.min(...c):1,tiles:Mw(n),tileNoun:u.priceType==="RATE_CARD"?"rate":"tile",chargeStep:u.chargeStep??void 0,optionGroups:u.optionGroups,measures:u.measures,measurePrices:n.measurePrices,chargedBy:Qi(n),pricedBetweenRuns:l&&u.betweenRuns!=="NO_PRICE",needsMeasure:bg(n)}}function Mw(e){let{priceType:t,priceStructure:r}=e.productGroup;return t==="RATE_CARD"?Ni(e).filter(({extra:a})=>!a):(t==="STRUCTURE"||t==="PRIVATE_STRUCTURE")&&r?.priceTiles||[]}var $i=e=>t=>{let r={ArrowDown:1,ArrowUp:-1}[t.key];r&&(t.preventDefault(),e()[e().indexOf(t.target)+r]?.focus())};async function Ui(e,t){let{bySku:r,byWords:n,bundles:a}=await M(Xf,{text:e},t),i=[{title:"Products",items:[...new Map([...r.nodes,...n.nodes].map(u=>[u.id,u])).values()].map(({id:u,name:l,sku:c,productGroup:p})=>{let d=[c,p.name!==l&&p.name];return{id:u,name:l,detail:d.filter(Boolean).join(" \xB7 ")}})},{title:"Bundles",items:a.nodes.map(u=>({...u,detail:""}))}];return{text:e,sections:i.filter(({items:u})=>u.length>0),more:[n,a].some(u=>u.totalCount>u.nodes.length)}}var wg=8;function vg({onAdd:e,children:t}){let{format:r}=N(),{scope:n}=Ft(),[a,s]=F(""),[i,u]=F([]),l=Z(null),c=()=>[...l.current.querySelectorAll("input, li button")],p=a.trim(),d=ce("items to add",p,async I=>p?xg(p,I):[]),[m,f]=F(0),y=Z({done:Promise.resolve(),stop:new AbortController}),b=Z(e);b.current=e;let x=I=>{let w={scope:n,signal:y.current.stop.signal};s(""),f(A=>A+1),u(A=>A.filter(h=>h.words!==p)),c()[0].focus(),y.current.done=y.current.done.then(async()=>{let A=I??(await xg(p,w))[0]?.id,h=A&&await Wn(A,r,w);if(!h)throw"Nothing matches it.";b.current(h),requestAnimationFrame(()=>l.current?.contains(document.activeElement)&&l.current.scrollIntoView({block:"nearest"}))}).catch(A=>u(h=>[...h,{words:p,why:He.of(A).message}])).finally(()=>f(A=>A-1))},C=()=>{y.current.stop.abort(),y.current.stop=new AbortController},D=ao(m>0,m);return o("div",{class:m>0?"stack adder adding":"stack adder",ref:l,onKeyDown:$i(c),children:[o("div",{class:"toolbar",children:[o("input",{type:"search","aria-label":"Add a product or a bundle",placeholder:"Add by name or SKU",maxLength:200,value:a,onInput:I=>s(I.currentTarget.value),onKeyDown:({key:I,isComposing:w})=>I==="Enter"&&!w&&p&&x()}),t]}),D&&o(La,{button:"Stop waiting",onClick:C}),i.length>0&&o(Vt,{children:[i.map(({words:I,why:w})=>o("p",{children:["No line was added for \u201C",I,"\u201D. ",w]})),o("button",{type:"button",class:"button",onClick:()=>u([]),children:"Noted"})]}),p&&o(pe,{answer:d,children:I=>o(O,{children:[o("ul",{class:"choices","aria-label":"Found",children:I.slice(0,wg).map(({id:w,name:A,detail:h})=>o("li",{children:o("button",{type:"button",onClick:Xe(()=>x(w)),children:[A," ",o("small",{children:h})]})},w))}),I.length>wg&&o("p",{class:"note",children:"There are more. Type on to narrow the list."}),I.length===0&&!d.pending&&o("p",{class:"note",children:"Nothing matches. Try fewer words, or a part of the name or the SKU."})]})})]})}async function xg(e,t){let r=(await Ui(e,t)).sections.flatMap(a=>a.items),n=({name:a})=>+(a.toLowerCase()===e.toLowerCase());return r.sort((a,s)=>n(s)-n(a))}var Gc=3,kw=new Intl.ListFormat("en-GB");function na(e){return[...new Set(e.flatMap(({priceList:t})=>t?.name??[]))]}function Ow(e){let t=e.slice(0,Gc).map(r=>`\u201C${r}\u201D`);return e.length>Gc&&t.push(`${e.length-Gc} more`),`Price ${e.length>1?"lists":"list"} ${kw.format(t)}`}function kr({names:e}){return e.length>0?o("p",{class:"list-name",children:Ow(e)}):null}function qi({regular:e,price:t}){let{format:r}=qe();return e==null||t===void 0||BigInt(e)===BigInt(t)?null:o("span",{class:"regular",children:["Regular price ",o("s",{children:r.money(e)})]})}var Ga=(e,t,r)=>r?`${e.number(t)} ${r}`:e.number(t),Bi=(e,{name:t,value:r,unit:n})=>`${t} ${Ga(e,r,n)}`;function Gi(e,t){let r=Fi(e,t,N().timeZone),n=Vi(e,r),[a,s]=typeof n=="string"?[void 0,n]:[n,void 0],{offers:i,measureProblems:u}=Fw(e,r,a),l=u.size>0?"Correct the marked fields to see the price.":void 0;return{item:e,fields:r,order:a,offers:i,measureProblems:u,obstacle:s??l}}function Wc(e,t){let r=e.kind==="run"||e.optionGroups.length>0||e.measures.length>0;return zt("offers",t,async(n,a)=>{if(!(!t||!r))try{return{offers:(await M(Oo,{...t,context:n},a)).configurator}}catch(s){return{refused:Lw(t,He.of(s))}}}).data}function Fw(e,t,r){let n=Wc(e,r),a=t.measures.filter(({text:s,value:i})=>s.trim()!==""&&i===void 0).map(({measure:s})=>[s.name,Vo]);return{offers:a.length>0?void 0:n?.offers,measureProblems:new Map([...n?.refused??[],...a])}}function Lw(e,{problems:t}){return t.flatMap(r=>{let[n,a]=r.extensions?.field??[],s=n==="measures"&&typeof a=="number"&&e.measures?.[a];return s?[[s.name,Qo(r)]]:[]})}var Vw=12;function Wi(e){let{format:t}=N(),r=e.offers?.runSizes??[];return r.length===0||r.length>Vw?null:o("div",{class:"chips",role:"group","aria-label":"Run sizes",children:r.map(({quantity:n})=>o("button",{type:"button",class:"chip","aria-pressed":n===e.chosen,onClick:()=>e.onChoose(n),children:t.number(n)}))})}function Hi({group:e,chosen:t,offers:r,onChange:n}){let{format:a}=qe(),{minChoices:s,maxChoices:i}=e,u=xr(),l=(y,b)=>{let x=i===1?e.options.map(D=>D.id):[y],C=t.filter(D=>!x.includes(D));n(b?[...C,y]:C)},c=r?.optionGroups.flatMap(({options:y})=>y)??[],p=e.options.map(({id:y,name:b})=>{let x=c.find(({option:I})=>I.id===y),C=x?.priceInCents?a.signedMoney(x.priceInCents):"",D=x?.reason&&x.reason!==r?.reason?x.reason:void 0;return{id:y,name:b,obstacle:D,note:x?.available===!1?"not available":C}}),d=new Set(p.flatMap(({obstacle:y})=>y??[])),m=s===1&&i===1,f=s===i?`choose ${s}`:`choose ${s} to ${i}`;return o("fieldset",{children:[o("legend",{children:[e.name," ",o("small",{children:s>0?f:i>1?`up to ${i}`:"optional"})]}),o("div",{class:"chips",children:p.map(({id:y,name:b,obstacle:x,note:C})=>o("label",{class:"chip",children:[o("input",{type:m?"radio":"checkbox",name:u,checked:t.includes(y),disabled:x!==void 0&&!m&&!t.includes(y),"aria-describedby":x&&u,onChange:D=>l(y,D.currentTarget.checked)}),b," ",o("small",{children:C})]}))}),o("div",{id:u,children:[...d].map(y=>o("p",{class:"note",children:dt(y)}))})]})}function Ki({measure:e,text:t,value:r,problem:n,onInput:a}){let{format:s}=N(),{name:i,unit:u,defaultValue:l}=e,c=xr(),p=r!==void 0&&/[.,]/.test(t)&&s.number(r)!==t.trim();return o("div",{class:"measure",children:[o(It,{label:Lt(u?`${i} (${u})`:i),children:o("input",{inputMode:"decimal",autoComplete:"off",value:t,placeholder:l===null?void 0:s.number(l),"aria-invalid":n!==void 0,"aria-describedby":c,onInput:d=>a(d.currentTarget.value)})}),o("div",{id:c,"aria-live":"polite",children:[o("p",{class:n?"problem":"note",children:n??Qw(e,s)}),p&&o("p",{class:"note",children:["Read as ",Ga(s,r,u),"."]})]})]})}function Qw({min:e,max:t,step:r,unit:n,defaultValue:a},s){let i=t===null?`At least ${Ga(s,e,n)}`:`${s.number(e)} to ${Ga(s,t,n)}`,u=r===null?"":`, in steps of ${s.number(r)}`,l=a===null?"":` ${s.number(a)} if empty.`;return`${i}${u}.${l}`}var Hc=Ye(void 0),Kc=()=>Ve(Hc),jc=(e,t)=>({...At(e,t),size:"wide",typed:r=>r??[]});function zc({count:e,noun:t,onDrop:r}){return e===0?null:o("button",{type:"button",class:"button",onClick:r,children:["Drop ",ke(e,t)," that it no longer has"]})}var Pg=e=>({...jc("Measures",e),typed:(t,{catalog:r})=>(t??[]).map(({name:n,value:a})=>({name:n,value:r.format.typed(a)})),read:t=>t.flatMap(({name:r,value:n})=>{if(n.trim()!==""&&Rr(n)===void 0)throw`${Lt(r)}: ${Vo}`;return n.trim()===""?[]:{name:r,value:Rr(n)}}),Control({value:t,onChange:r}){let{item:n}=Kc(),a=i=>u=>u.name.toLowerCase()===i.toLowerCase(),s=t.filter(({name:i})=>n.measures.some(a(i)));return o("div",{class:"measures",children:[n.measures.map(i=>{let{name:u}=i,l=t.find(a(u))?.value??"",c=p=>r([...t.filter(d=>!a(u)(d)),{name:u,value:p}]);return o(Ki,{measure:i,text:l,value:Rr(l),onInput:c},u)}),o(zc,{count:t.length-s.length,noun:"measure",onDrop:()=>r(s)})]})}}),Dg=e=>({...jc("Options",e),Control({value:t,onChange:r}){let{item:n,offers:a}=Kc(),s=t.filter(i=>n.optionGroups.some(({options:u})=>u.some(l=>l.id===i)));return o("div",{class:"option-groups",children:[n.optionGroups.map(i=>o(Hi,{group:i,chosen:t,offers:a,onChange:r},i.id)),o(zc,{count:t.length-s.length,noun:"option",onDrop:()=>r(s)})]})}}),Ag=e=>({...jc("In the bundle",e),Control({value:t,onChange:r}){let{id:n}=Kc().item,a=ce("bundle choices",n,async s=>{let{bundle:i}=await M(Vm,{id:n},s),u=i?.bundleItems.filter(({product:l})=>!l)??[];return Promise.all(u.map(async({id:l,productGroup:c})=>({id:l,name:c.name,products:(await M(Qm,{id:c.id},s)).productGroup.products})))});return o(pe,{answer:a,keepsStale:!0,children:s=>{let i=t.filter(({bundleItemId:l,productId:c})=>s.some(({id:p,products:d})=>p===l&&d.some(m=>m.id===c))),u=(l,c)=>r([...t.filter(p=>p.bundleItemId!==l),...c?[{bundleItemId:l,productId:c}]:[]]);return o("div",{class:"actions",children:[s.map(({id:l,name:c,products:p})=>o(It,{label:c,children:o("select",{value:i.find(({bundleItemId:d})=>d===l)?.productId??"",onInput:d=>u(l,d.currentTarget.value),children:[o("option",{value:"",children:"The cheapest"}),p.map(d=>o("option",{value:d.id,children:d.name}))]})},l)),s.length===0&&o("p",{class:"note",children:"There is nothing to choose."}),o(zc,{count:t.length-i.length,noun:"choice",onDrop:()=>r(i)})]})}})}});function Tg({onMove:e,...t}){let{staff:r,format:n}=N(),{line:a,index:s,count:i}=t,u=a.itemId,l=ce("item",u,async c=>u?Wn(u,n,c):null);return o("div",{class:"details stack",role:"group","aria-label":"Details of the line",children:[u&&o(pe,{answer:l,keepsStale:!0,children:c=>c&&o(Nw,{item:c,...t})}),r&&o(O,{children:[o(Oe,{only:["name","priceEachInCents","_creditInCents","units","unit"]}),o(Oe,{only:["agreedPriceInCents","discountPercentage","description","discountable","taxable","taxCategoryId"]})]}),o("div",{class:"form-fields",children:[o(Gt,{name:"from"}),o(Gt,{name:"till"}),o("div",{class:"position",children:o(It,{label:"Position",children:o("select",{"aria-label":"Position",value:s,onInput:c=>e(Number(c.currentTarget.value)),children:Array.from({length:i},(c,p)=>o("option",{value:p,children:p+1}))})})})]})]})}function Nw({item:e,line:t,index:r,read:n}){let a=hn(),{quantity:s,optionIds:i,measures:u,...l}=n.lines[r]??{},{from:c,till:p}=l.from?l:n,d=s&&u&&{id:e.id,quantity:s,optionIds:i,measures:u,...c&&p&&{from:c,till:p}},m=Wc(e,d||void 0)?.offers,f=[e.measures.length+t.measures.length>0&&"measures",e.optionGroups.length+t.optionIds.length>0&&"optionIds",e.kind==="bundle"&&"bundleChoices"].filter(y=>y!==!1);return o(Hc.Provider,{value:{item:e,offers:m},children:[o("p",{class:"note",children:e.facts.join(" \xB7 ")}),o(Wi,{offers:m,chosen:s,onChoose:y=>a.setValue(`lines.${r}.quantity`,String(y))}),o(Oe,{only:f})]})}var Yc=e=>e._kind==="item"?e._name:e.name?.trim()||(e._kind==="credit"?"Credit":"Custom line");function $w(e,t,r,n,a){let s=({date:u,time:l})=>a.fullDateTime(`${u}T${l||"00:00"}`),i=typeof t.agreedPriceInCents=="number";return[t.from&&t.till&&`${s(e.from)} \u2013 ${s(e.till)}`,r.followsLength&&r.chargeLabel,r.quantity>1&&r.priceEachInCents&&!t.units&&!i&&`${n(r.priceEachInCents)} each`,t.units&&`${a.number(t.units)} ${t.unit??"units"} at ${n(r.priceEachInCents)}`,...r.measures.map(u=>Bi(a,u)),...r.measureCharges.filter(u=>u.priceInCents!==0).map(u=>`${u.name} ${n(u.priceInCents)}`),...r.options.map(u=>u.name),...r.children.map(u=>`${a.number(u.quantity)} \xD7 ${u.name}`),i&&"agreed price for the whole line",t.discountPercentage&&`${a.number(t.discountPercentage)}% off`].filter(Boolean)}function _g({line:e,index:t,count:r,read:n,fields:a,price:s,sums:i,isStale:u,isOpen:l,onToggle:c,onMove:p,onRemove:d}){let{format:m}=N(),f=hn(),[y,b]=[Yc(e),`lines.${t}`],x=w=>m.moneyIn(i,w),{problems:C}=Ve(qn),D=[...C].filter(([w])=>w===b||w===`${b}.quantity`||!l&&w.startsWith(`${b}.`)),I=(w,A,h)=>{let g=t+w>=0&&t+w<r;return o("button",{type:"button",class:`remove ${h}`,"aria-label":`Move ${y} ${h}`,"aria-disabled":!g,onClick:Xe(()=>g&&p(t+w,`.${h}`)),children:A})};return o("li",{"data-line":e._key,children:[o("div",{class:"what",children:[o("button",{type:"button",class:"name","aria-expanded":l,onClick:c,children:y}),o("small",{children:s&&$w(e,n.lines[t]??{},s,x,m).join(" \xB7 ")}),s&&o(kr,{names:na([s,...s.children])})]}),o("input",{inputMode:"numeric",autoComplete:"off","aria-label":`Quantity of ${y}`,"aria-invalid":C.has(`${b}.quantity`),value:e.quantity,onInput:w=>f.setValue(`${b}.quantity`,w.currentTarget.value)}),o("span",{class:u?"amount stale":"amount",children:s&&x(s.priceInCents)}),o("span",{class:"line-buttons",children:[I(-1,"\u2191","up"),I(1,"\u2193","down"),o("button",{type:"button",class:"remove","aria-label":`Remove ${y}`,onClick:Xe(d),children:"\xD7"})]}),e.agreedPriceInCents?.trim()&&e._agreedFor!==e.quantity&&o("p",{class:"callout warning",role:"status",children:["The agreed price was for a quantity of ",e._agreedFor,", and has not changed with it."]}),D.map(([w,A])=>o("p",{class:"problem",tabIndex:-1,children:[w!==b&&`${a.get(w)?.label}: `,A]})),l&&o(Tg,{line:e,index:t,count:r,read:n,onMove:w=>p(w,".position select")})]})}var Uw=e=>e.percentage!=null?"PERCENT":e.amountInCents!=null?"AMOUNT":"REST",ji=({currency:e,...t}={})=>nr("Instalments",{name:de("Name of the instalment",{placeholder:"Down payment"}),_share:ge("Is",{PERCENT:"a percentage",AMOUNT:"an amount",REST:"the rest"},{derive:Uw}),percentage:it("Percentage",{when:r=>r._share==="PERCENT"}),amountInCents:Ke("Amount",{when:r=>r._share==="AMOUNT",currency:e}),daysBeforePickup:mt("Days before the pickup",{empty:null,hint:"Empty: on acceptance."})},{noun:"instalment",start:{_share:"PERCENT"},hint:"The last one is the rest.",...t});var Tt=25,Hn=e=>({page:pr(e.page).find(t=>t<1e6)??1,onPage:t=>Ae({page:t>1?String(t):void 0})});function Wt({page:e,total:t,size:r=Tt,onPage:n}){let{number:a}=N().format,s=Math.max(1,Math.ceil(t/r));if(s===1&&e===1)return null;let i=(u,l)=>o("button",{type:"button",class:"button","aria-disabled":l<1||l>s,onClick:()=>l>=1&&l<=s&&n(l),children:u});return o("div",{class:"actions pager",children:[i("Previous",Math.min(e-1,s)),o("span",{class:"note",children:[a(Math.min((e-1)*r+1,t))," to ",a(Math.min(e*r,t))," of"," ",a(t)]}),i("Next",e+1)]})}var Kn=(...e)=>e.filter(Boolean).join(" \xB7 "),Xc=(e,t)=>e.filter(({name:r})=>r.toLowerCase().includes(t.trim().toLowerCase()));function zi(e,{search:t,page:r}){let n=Xc(e,t);return{rows:n.slice((r-1)*Tt,r*Tt),total:n.length}}function jn({list:e},t){return{rows:e.nodes.map(r=>({id:r.id,name:r.name,detail:t(r)})),total:e.totalCount}}var zn=({search:e,archived:t,page:r})=>({search:e.trim(),archived:t,page:{number:r,size:Tt}}),Eg=(e,{format:t})=>`${e.percentage?`${t.number(e.percentage)}%`:t.money(e.amountInCents??0)} off`,Jc=({validFrom:e,validTill:t},{format:r})=>[e&&`from ${r.date(e)}`,t&&`until ${r.date(t)}`].filter(Boolean).join(" "),Zc={ALWAYS:"Always charged",OPT_OUT:"The customer may decline it",OPT_IN:"Only if the customer wants it"},qw={product:async(e,t,r)=>jn(await M(tf,zn(e),r),({name:n,sku:a,productGroup:s})=>Kn(a,s.name!==n&&s.name)),group:async(e,t,r)=>jn(await M(rf,zn(e),r),n=>Kn(!n.showInStore&&"Hidden from the store")),bundle:async(e,t,r)=>jn(await M(nf,zn(e),r),n=>ke(n.bundleItems.length,"item")),ruleset:async(e,t,r)=>jn(await M(of,zn(e),r),n=>ke(n.priceRules.length,"rule")),structure:async(e,t,r)=>jn(await M(af,zn(e),r),({priceTiles:n})=>Kn(...n.slice(0,6).map(({name:a})=>a))),list:async(e,t,r)=>jn(await M(sf,zn(e),r),n=>Kn(n.customerGroups.slice(0,3).join(", ")||"Everybody",n.currency,Jc(n,t))),coupon:async(e,t,r)=>jn(await M(uf,zn(e),r),n=>Kn(Eg(n,t),Jc(n,t),`used ${ke(n.redemptions,"time")}`)),promotion:async(e,t,r)=>jn(await M(lf,zn(e),r),n=>Kn(Eg(n,t),Jc(n,t))),async fee(e,t,r){let{fees:n}=await M(cf,{archived:e.archived},r);return zi(n.map(({id:a,name:s,mode:i})=>({id:a,name:s,detail:Zc[i]})),e)},async tax(e,{format:t},r){let{taxCategories:n}=await M(pf,{},r),a=({taxRates:s})=>Kn(...s.map(i=>`${i.name} ${t.number(i.percentage)}%`));return zi(n.map(s=>({...s,detail:a(s)||"No tax"})),e)},async options(e,t,r){let{sharedOptionGroups:n}=await M($l,{},r);return zi(n.map(({id:a,name:s,options:i})=>({id:a,name:s,detail:Kn(...i.slice(0,6).map(u=>u.name))})),e)},async option(e,t,r){let{sharedOptionGroups:n}=await M($l,{},r);return zi(n.flatMap(a=>a.options.map(s=>({...s,detail:a.name}))),e)}},Yi=(e,t,r,n)=>qw[e](t,r,n);function Sn({title:e,kind:t,none:r,first:n=[],without:a=[],onPick:s,onClose:i}){let u=N(),[l,c]=F({search:"",page:1}),p=ce("picker",[t,l],m=>Yi(t,{...l,archived:!1},u,m)),d=({id:m,name:f,detail:y})=>o("li",{children:o("button",{type:"button",onClick:()=>(s(m),i()),children:[f," ",o("small",{children:y})]})},m);return o(pi,{title:e,onClose:i,children:[o("input",{type:"search","aria-label":"Search",placeholder:"Search",maxLength:200,value:l.search,onInput:m=>c({search:m.currentTarget.value,page:1})}),o(pe,{answer:p,children:({rows:m,total:f})=>{let b=[...l.page===1?Xc(n,l.search):[],...m.filter(x=>!n.some(({id:C})=>C===x.id))].filter(({id:x})=>!a.includes(x));return o(O,{children:[o("ul",{class:"choices",children:[r&&d({id:null,name:r}),b.map(d)]}),b.length===0&&o("p",{class:"note",children:l.search?"Nothing matches.":"There is nothing to choose yet. Add it under Catalog."}),o(Wt,{page:l.page,total:f,onPage:x=>c({...l,page:x})})]})}})]})}var Bw=1e3,go;async function ep(e,{scope:t}){if(go?.scope!==JSON.stringify(t)||go.ids.length===Bw){let r=[],n=new Promise(a=>setTimeout(a)).then(async()=>(go?.ids===r&&(go=void 0),(await M(ef,{ids:r},{scope:t})).recordNames));go={scope:JSON.stringify(t),ids:r,names:n}}return go.ids.push(e),(await go.names).find(r=>r.id===e)??null}function on({id:e,otherwise:t="(removed)"}){let{data:r,pending:n}=ce("name",e,a=>ep(e,a));return r?.id===e?o(O,{children:r.name}):o("span",{"aria-busy":n,children:r===null&&!n?t:"\u2026"})}function ft(e,t,{none:r,...n}={}){return{label:e,typed:a=>a,read(a){if(a===null&&!r)throw mo;return a},words:a=>o(on,{id:a}),Control:({value:a,onChange:s})=>o("span",{role:"group","aria-label":e,class:"chosen",children:o(Re,{class:"button pick",label:a?o(on,{id:a}):r??"Choose\u2026",children:i=>o(Sn,{title:e,kind:t,none:r,onPick:s,onClose:i})})}),...n}}function Br(e,t,{ofForm:r,...n}={}){let a=(s,i)=>r?.(i).find(u=>u.id===s)?.name??o(on,{id:s});return{label:e,size:"wide",typed:s=>s??[],read:s=>s,words:(s,i)=>s.map((u,l)=>[l>0&&", ",a(u,i)]),Control:({value:s,onChange:i,place:u})=>o("div",{role:"group","aria-label":e,class:"chips",children:[s.map(l=>o("button",{type:"button",class:"chip",onClick:()=>i(s.filter(c=>c!==l)),children:[o("span",{class:"unseen",children:"Remove "}),a(l,u)," ",o("span",{"aria-hidden":"true",children:"\xD7"})]},l)),o(Re,{label:"Add\u2026",children:l=>o(Sn,{title:e,kind:t,first:r?.(u),without:[...s,u.row.id],onPick:c=>i([...s,c]),onClose:l})})]}),...n}}function Ji(e){let t=Mr(e,{optional:!0,clock:"time"});return{...t,typed:(r,n)=>({...t.typed(r,n),...r&&{exact:r}}),read(r,n){let a=r.exact&&t.typed(r.exact,n);return a?.date===r.date&&a.time===r.time?r.exact:t.read(r,n)}}}var Rg=Ai("Customer groups",{lines:void 0,placeholder:"Separated by commas"}),Mg={_savedGroups:At("",{derive:e=>e.customerGroups}),customerGroups:{...Rg,read:(e,t)=>t.row._savedGroups?.join(", ")===e?t.row._savedGroups:Rg.read(e,t)}};var Xi=(e,t,r={})=>({...ge(e,{},r),Control:n=>ge(e,Object.fromEntries(t(ra().offer))).Control(n)}),kg={...At("Fees"),size:"wide",derive:({feeIds:e=[],declinedFeeIds:t=[],waivedFeeIds:r=[]})=>Object.fromEntries([...e.map(n=>[n,!0]),...[...t,...r].map(n=>[n,!1])]),Control({value:e,onChange:t,input:r}){let{offer:n,calculation:a}=ra(),{staff:s,format:i}=N();return o("div",{class:"chips",role:"group",id:r.id,"aria-label":"Fees",children:[n.fees.map(({id:u,name:l,mode:c})=>{let p=e[u]??c!=="OPT_IN",d=a?.fees.find(({feeId:f})=>f===u),m=d?i.moneyIn(a,d.priceInCents):a&&p&&"does not apply";return o("label",{class:"chip",children:[o("input",{type:"checkbox",checked:p,disabled:c==="ALWAYS"&&!s,onChange:()=>t({...e,[u]:!p})}),l," ",o("small",{children:m})]},u)}),Object.keys(e).some(u=>e[u]&&!n.fees.some(l=>l.id===u))&&o("p",{class:"callout warning",role:"status",children:"A fee that was chosen is no longer on offer, and is left out."})]})}};var ho=({root:e})=>e.context?.currency,tp={optional:!0},Fg=(e,t)=>({from:Ji(e),till:Ji(t)}),Or=(...e)=>({when:t=>e.includes(t._kind)}),Og=e=>({...e,typed:t=>t??!0}),Lg={_key:{...At(),typed:()=>Bt()},_kind:At("",{derive:e=>e.itemId?"item":e.priceEachInCents<0?"credit":"custom"}),_name:At(),itemId:At(),quantity:mt("Quantity"),measures:Pg(Or("item")),optionIds:Dg(Or("item")),bundleChoices:Ag(Or("item")),...Fg("Its own pickup","Its own return")},Gw={...Lg,name:de("Name",Or("custom","credit")),priceEachInCents:{...Ke("Price each",{currency:ho,...Or("custom")}),typed:(e,t)=>Ke("",{currency:ho}).typed(e<0?null:e,t)},_creditInCents:Ke("Credit each",{currency:ho,...Or("credit"),derive:({priceEachInCents:e})=>e<0?-e:null}),units:$t("Units",{empty:null,hint:"Such as 1.5, for hours.",...Or("custom","credit")}),unit:{...de("Unit",{...tp,placeholder:"hours",...Or("custom","credit")}),size:"short"},agreedPriceInCents:Ke("Agreed line price",{empty:null,currency:ho,then:(e,t)=>({_agreedFor:t.quantity}),...Or("item","custom")}),_agreedFor:{...At("",{derive:e=>String(e.quantity)}),read:()=>{}},discountPercentage:it("Line discount",{empty:null,...Or("item","custom")}),description:de("Description for the customer",{...tp,lines:2}),discountable:Og(tt("Promotions, the discount and the coupon apply",Or("custom"))),taxable:Og(tt("It is taxed",Or("custom","credit"))),taxCategoryId:ft("Tax category","tax",{none:"The default",when:e=>e._kind!=="item"&&e.taxable})},Vg={currency:Xi("Currency",({settings:e})=>[e.currency,...e.currencies.map(({code:t})=>t)].map(t=>[t,t]))},rp={context:zo("Who is buying",Vg),...Fg("Pickup","Return"),lines:nr("Lines",Lg),_fees:kg,couponCode:de("Coupon code",tp),taxRegion:Xi("Tax region",({settings:e})=>[["","None"],...e.taxRegions.map(t=>[t,t])])},Ww=({locale:e})=>[{name:e.startsWith("en")?"Down payment":"",_share:"PERCENT",percentage:"50",amountInCents:"",daysBeforePickup:""},{name:e.startsWith("en")?"Balance":"",_share:"REST",percentage:"",amountInCents:"",daysBeforePickup:"0"}],Zi={...ta(),...rp,context:zo("Who is buying",{...Vg,...Mg,at:Ji("Time of the order, if not now")}),lines:nr("Lines",Gw),discountPercentage:it("Discount (%)",{empty:null}),discountInCents:Ke("Or an amount off",{empty:null,currency:ho}),taxExempt:tt("Exempt from tax"),depositType:ge("Refundable deposit",{PERCENTAGE:"The products' deposits",PERCENTAGE_TOTAL:"A part of the total",FIXED:"A fixed amount",NONE:"None"}),_depositShare:it("Percentage of that",{empty:null,hint:"Empty: 100%.",when:e=>e.depositType.startsWith("PERCENTAGE"),derive:e=>e.depositType==="FIXED"?null:e.depositValue}),_depositInCents:Ke("Deposit",{currency:ho,when:e=>e.depositType==="FIXED",derive:e=>e.depositType==="FIXED"?e.depositValue:null}),_payment:Xi("Payment",({settings:e})=>[["USUAL",`As usual: ${e.instalments.map(({name:t})=>t).join(", ")||"all at once"}`],["WHOLE","All at once"],["OWN","In other instalments"]],{derive:({instalments:e})=>e?e.length>0?"OWN":"WHOLE":"USUAL",then:(e,t,r)=>e==="OWN"&&t.instalments.length===0?{instalments:Ww(r)}:{}}),instalments:ji({currency:ho,when:e=>e._payment==="OWN",otherwise:e=>e._payment==="WHOLE"?[]:null})},eu=e=>e.lines;function tu(e,t){let r=(a,s)=>t.fees.filter(i=>i.mode===a&&e._fees[i.id]===s).map(({id:i})=>i),n=r("ALWAYS",!1);return Un({...e,lines:e.lines.map(a=>a._kind==="credit"?{...a,priceEachInCents:-a._creditInCents}:a),depositValue:e._depositShare??e._depositInCents?.toString(),feeIds:r("OPT_IN",!0),declinedFeeIds:r("OPT_OUT",!1),waivedFeeIds:n.length>0?n:void 0})}function Qg({typed:e,priced:t,isStale:r}){let{catalog:n,root:a}=Pr(),{append:s,insert:i,remove:u,move:l}=vi({name:"lines"}),c=eu(e.spec),p=a.lines,[d,m]=F(),[f,y]=F(),b=Z(null),x=Z();ue(()=>{let g=x.current&&b.current.querySelector(x.current);g&&(g.focus(),x.current=void 0)});let C=({_key:g},v)=>`[data-line="${g}"] ${v}`,D=(g,v)=>{let E=co(c,{quantity:1,...g},n,a);return s(E,{shouldFocus:!1}),y(void 0),v&&m(E._key),E},I=g=>{let v=g.optionGroups.flatMap(R=>qc(R)),E=v.length>0||g.measures.length>0||g.kind==="run";D({itemId:g.id,_name:g.name,quantity:g.firstQuantity,optionIds:v},E)},w=(g,v)=>o("button",{type:"button",class:"button",onClick:Xe(()=>x.current=C(D({_kind:v},!0),".details input")),children:g}),A=new Map(t?.calculation.lines.map((g,v)=>[t.read.lines[v]._key,g])),h=p.map((g,v)=>o(Xo,{spec:c.spec,path:`lines.${v}`,children:o(_g,{line:g,index:v,isStale:r,count:p.length,read:e.input,fields:e.fields,price:A.get(g._key),sums:t?.calculation,isOpen:d===g._key,onToggle:()=>m(d===g._key?void 0:g._key),onMove:(E,R)=>(x.current=C(g,R),l(v,E)),onRemove:()=>{x.current=".removed button",y({line:structuredClone(g),index:v}),u(v)}})},g._key));if(f){let g=Math.min(f.index,p.length),v=()=>{x.current=C(f.line,"button"),i(g,f.line,{shouldFocus:!1}),y(void 0)};h.splice(g,0,o("li",{class:"removed actions",children:[o("span",{class:"note",children:["Removed ",Yc(f.line),"."]}),o("button",{type:"button",class:"button",onClick:Xe(v),children:"Undo"})]},"removed"))}return o(se,{title:"Lines",children:o("div",{class:"stack",ref:b,children:[h.length>0?o("ul",{class:"lines",children:h}):o("p",{class:"note",children:"Nothing in this quote yet. Search for a product or a bundle to add."}),o(vg,{onAdd:I,children:[n.staff&&w("Add a custom line","custom"),n.staff&&w("Add a credit","credit")]})]})})}function Hw(e,t){let[r,n,a]=e;return r==="depositValue"?[t.depositType==="FIXED"?"_depositInCents":"_depositShare"]:/[fF]eeIds$/.test(String(r))?["_fees"]:r==="lines"&&a==="priceEachInCents"&&t.lines[n]._kind==="credit"?[r,n,"_creditInCents"]:e}function Ng({read:e={},refusal:t},r){let{placed:n,leftOver:a}=Zo(t,r,([,...s])=>{let i=Hw(s,e),[u,l,...c]=i;return u!=="lines"?i.join("."):l===void 0?"":[u,r.input.lines.findIndex(p=>p._key===e.lines[l]._key),...c].join(".")});n.delete("lines");for(let[s,i]of n)n.set(s,i.replace("after the start","after the pickup"));return{placed:n,leftOver:a}}var bo="quote.",op="ratebook.quote",np="ratebook.quote.open",ru=new EventTarget,ap=()=>({id:Bt(),idempotencyKey:Bt()});function Kw(){try{return sessionStorage.getItem(np)&&!document.wasDiscarded&&sessionStorage.removeItem(op),addEventListener("pageshow",()=>sessionStorage.setItem(np,"yes")),addEventListener("pagehide",()=>sessionStorage.removeItem(np)),Yt(bo+sessionStorage.getItem(op))}catch{return}}var ar=Kw()??ap(),$g=0;function Wa(e,t){ar=e,t&&$g++,ur(bo+ar.id,ar.values&&ar);try{sessionStorage.setItem(op,ar.id)}catch{}ru.dispatchEvent(new Event("change"))}var sr=()=>ar,Ug=()=>$g,an=e=>Wa({...ar,...e},!1),qg=e=>Wa({...ar,values:e},!0),So=(e={})=>Wa({...ap(),...e},!0);function oa({id:e}){ur(bo+e,void 0),Wa(e===ar.id?ap():ar,e===ar.id)}function Bg({id:e}){let t=Yt(bo+e);e===ar.id||!t||(Wa({...t,id:Bt()},!0),ur(bo+e,void 0))}function aa(){Dt(),location.hash=J("quote")}var Gg=()=>_a().filter(e=>e.startsWith(Zr+bo)).sort().reverse().flatMap(e=>Yt(e.slice(Zr.length))??[]).filter(({id:e})=>e!==ar.id);function sp(){We(Yt(bo+ar.id),ar.values&&ar)?ru.dispatchEvent(new Event("change")):So()}addEventListener("storage",sp);addEventListener("pageshow",sp);ko(sp);function In(){let[,e]=F(0);return ue(()=>{let t=()=>e(r=>r+1);return ru.addEventListener("change",t),()=>ru.removeEventListener("change",t)},[]),ar}var Wg=e=>e?.scrollIntoView({block:"center"});function Hg({revised:e,revises:t}){let r=N(),n=hn();if(e.id!==t.id)return null;let{number:a,status:s,detailsVersion:i}=e,u=d=>an({revises:{...t,...d}}),l=(d,m)=>o("label",{class:"chip",children:[o("input",{type:"radio",name:"prices",checked:t.atAgreedPrices===m,onChange:()=>u({atAgreedPrices:m,savedAs:t.savedAs&&""})}),d]}),c=()=>{for(let[d,m]of Object.entries(dr(ta(),Ba(e),r)))n.setValue(d,m);u({detailsVersion:i})},[p]=e.versions;return o(se,{title:"Prices",aside:o("a",{href:J("quote",{saved:e.id}),children:["Open quote ",a]}),children:[e.catalogRevision!==null&&o("div",{class:"chips",role:"radiogroup","aria-label":"Prices",children:[l("The agreed prices",!0),l("Today's prices",!1)]}),o("p",{class:"note",children:t.atAgreedPrices?`Every line, new ones too, is priced from the catalog that priced quote ${a}. What you have added to the catalog since needs a custom line.`:"Every line is priced from today's catalog, unless it has an agreed price of its own."}),s==="ACCEPTED"&&o("p",{class:"callout warning",children:["Quote ",a," is accepted. Saving cancels it, and the customer must accept the new one."]}),s==="SUPERSEDED"&&!sr().unanswered&&o("div",{class:"callout warning actions",role:"alert",ref:Wg,children:[o("span",{class:"grows",children:["Quote ",a," has meanwhile been replaced by quote ",p.number,"."]}),o("button",{type:"button",class:"button",onClick:()=>u({...p,savedAs:void 0}),children:"Replace that one with this"})]}),i!==t.detailsVersion&&o("div",{class:"callout warning story",role:"alert",ref:Wg,children:[o("h3",{children:["Quote ",a," has meanwhile got other details"]}),o("p",{dir:"auto",children:[e.customerName,e.customerReference,e.validUntil&&`valid until ${r.format.date(e.validUntil)}`,e.note].filter(Boolean).join(" \xB7 ")}),o("div",{class:"actions",children:[o("button",{type:"button",class:"button",onClick:c,children:"Use those details"}),o("button",{type:"button",class:"button",onClick:()=>u({detailsVersion:i}),children:"Keep mine"})]})]})]})}function Kg({values:e,revises:t}){let r=e?.customerName?.trim();return`${t?`A revision of quote ${t.number}`:"A quote"}${r?` for ${r}`:""}, with ${ke(e?.lines?.length??0,"line")}`}function sa({also:e,revising:t}){let r=[...e?.values?[e]:[],...Gg()].filter(({revises:n})=>!t||n?.id===t);return r.length===0?null:o(se,{title:"Not saved yet, in this browser",children:o("ul",{class:"stack",children:r.map(n=>o("li",{class:"actions",children:[o("span",{class:"grows",children:Kg(n)}),o("button",{class:"button",onClick:Xe(()=>(Bg(n),aa())),children:"Continue"}),o(ip,{quote:n})]},n.id))})})}function ip({quote:e}){return o(Re,{label:"Discard",children:t=>o(gt,{title:"Discard what is not saved?",button:"Discard",otherwise:"Keep it",act:async()=>oa(e),onClose:t,children:[o("p",{children:[Kg(e),". This cannot be undone."]}),e.unanswered&&o("p",{children:"It was sent once without an answer, so the list of quotes may have it all the same."})]})})}var nu=e=>JSON.stringify({...e,...Object.fromEntries(bn.map(t=>[t,void 0]))});function jg(e,t,r){let{staff:n}=N(),a=Z(),s=Z(),[,i]=F(0),u=async(p,d)=>{let[m,f]=[tu(p,t),{read:p,asOf:d.scope.asOf}];if(n){let{catalogRevision:x,previewQuote:C}=await M(Lm,{input:m,revises:r},d);return{...f,catalogRevision:x,...C}}let{catalogRevision:y,calculateQuote:b}=await M(Js,{input:m},d);return{...f,catalogRevision:y,calculation:b}},l=async(p,d,m=!1)=>{let[f,y]=[a.current,await u(p,d)];if(f&&f.asOf===y.asOf){let b=nu(f.read)===nu(p)?y:void 0;!b&&(m||f.catalogRevision!==y.catalogRevision)&&(b=await u(f.read,d).catch(()=>{})),b&&b.calculation.fingerprint!==f.calculation.fingerprint&&(s.current??=f.calculation)}return d.signal?.throwIfAborted(),a.current=y};return{answer:ce("quote",[e,t,r],async p=>{try{return{read:e,priced:e&&await l(e,p)}}catch(d){if(He.of(d).problems.some(m=>kn(m)&&!m.extensions?.field?.length))throw d;return{read:e,refusal:He.of(d)}}}),shown:a.current,price:l,outdated:s,takeNote:()=>(s.current=void 0,i(p=>p+1))}}var jw="The prices that you chose were still loading. Look at the total, and save again.",Yg=({values:e,revises:t})=>JSON.stringify([e,t?.atAgreedPrices]),Jg=({customerName:e,customerReference:t,note:r,validUntil:n})=>JSON.stringify([e,t,r,n?.slice(0,10)]);function up(e,t,r){let[n,{id:a,number:s}]=[sr(),t];if(n.idempotencyKey!==e.idempotencyKey)return;if(Yg(n)!==r.entered){let u=Jg(t)===r.details?t.detailsVersion:"",l={id:a,number:s,detailsVersion:u,atAgreedPrices:!0,savedAs:r.priced};return an({idempotencyKey:Bt(),unanswered:void 0,revises:l})}/^#\/quote(\?|$)/.test(location.hash)&&!location.hash.includes("saved=")&&(location.hash=J("quote",{saved:a})),oa(n),Dt({text:`Quote ${s} is saved.`})}var zg=({problems:e},...t)=>e.some(({extensions:r})=>t.includes(String(r?.field?.[0])));function Xg(e,t,r){let n=vt(),[a,s]=F(),i=async(u,l,c,p=!1)=>{let d={entered:Yg(u),priced:nu(e),details:Jg(e)},{revises:m,unanswered:f,idempotencyKey:y}=u;if(f){let[R]=(await M(Nm,{key:y},Je(l))).quotes.nodes,L=R?.calculation.fingerprint===t.shown?.calculation.fingerprint;if(R)return up(u,R,L?f:{...f,entered:""})}let b=tu(e,r),x=m?(await M(qm,{id:m.id},Je(l))).quote?.status:null,C=m&&{id:m.id,detailsVersion:m.detailsVersion};if(C&&m.savedAs===d.priced&&x==="OPEN"){let R=Object.fromEntries(bn.map(K=>[K,b[K]])),{updateQuoteDetails:L}=await M(Xs,{...C,input:R},Je(l));return up(u,L,d)}if(x!==void 0&&!!m?.atAgreedPrices!=(l.scope.asOf!==void 0))throw jw;let D=t.answer.failure!==void 0,{calculation:I}=await t.price(e,l,!0),{fingerprint:w}=I,[A,h]=[t.outdated.current,x==="ACCEPTED"],g=c?.now.fingerprint===w&&c.cancelsAccepted===h;if((A||h||D)&&!g)return s({now:I,was:A,cancelsAccepted:h});if(t.takeNote(),sr().idempotencyKey!==y)return;let v=R=>!f||f[R]===d[R]?d[R]:"",E={entered:v("entered"),priced:v("priced"),details:v("details")};an({unanswered:E});try{let{saved:R}=C?await M(Um,{...C,input:b,key:y,fingerprint:w,cancelAccepted:h},l):await M($m,{input:b,key:y,fingerprint:w},l);up(u,R,d)}catch(R){let L=He.of(R),K=L.problems.some(kn)||zg(L,"idempotencyKey");if(!K&&sr().idempotencyKey===y&&an({unanswered:f}),!p&&zg(L,"idempotencyKey","fingerprint"))return i({...u,unanswered:K?E:f},l,void 0,!0);throw L}};return{action:n,concern:a,dismiss:()=>s(void 0),save:u=>n.run(l=>i(sr(),l,u))}}function Zg({typed:e,pricing:t,offer:r,revised:n,calculation:a}){let s=N(),i=A=>s.format.moneyIn(A,A.totalInCents),{action:u,concern:l,dismiss:c,save:p}=Xg(e.input,t,r),d=Z(null),[m,f]=F(!1),y=Z(),b=JSON.stringify(e.values),x=()=>{y.current=b;let A=d.current.parentElement,h=A.querySelector(".adding")!==null;if(f(h),h)return;if(e.unreadable.size===0&&e.input.lines.length>0)return p();let g=A.querySelector(".problem")??A.querySelector('[type="search"]');g?.focus(),g?.scrollIntoView({block:"center"})},C=({problems:A})=>A.every(({extensions:h})=>h?.field?.[0]==="input"),D=u.failure&&(y.current===b||!C(u.failure))?u.failure:null,[I,w]=[sr(),t.outdated.current];return o("div",{class:"save-bar",ref:d,children:[o(Pt,{action:u,failure:D}),m&&o(Vt,{children:"A line was still being added, so the quote is not saved yet. Save again once it is there."}),I.unanswered&&!u.busy&&o("p",{class:"note",children:"A save has had no answer. Saving again finds out what became of it, and makes no second quote."}),I.revises?.savedAs!==void 0&&o("div",{class:"callout actions",role:"status",children:[o("span",{class:"grows",children:["Quote ",I.revises.number," is saved, as it was when you first pressed Save. What you changed since is still here: save again to apply it."]}),o("button",{type:"button",class:"button",onClick:Xe(()=>an({revises:void 0})),children:"Make this a separate quote"})]}),w&&a&&o("div",{class:"callout warning actions",role:"alert",children:[o("span",{class:"grows",children:["Prices have changed while you were working. The total was ",i(w),"."]}),o("button",{type:"button",class:"button",onClick:t.takeNote,children:"Noted"})]}),o("div",{class:"actions",children:[o("button",{type:"button",class:"button primary","aria-disabled":u.busy,onClick:Xe(x),children:u.busy?"Saving\u2026":"Save quote"}),I.values&&o(ip,{quote:I}),o("span",{class:"end running",role:"status","aria-busy":t.answer.pending,children:a?o(O,{children:[o("output",{class:"sum-total",children:i(a)})," ",n&&o("small",{class:"below",children:$c(n.calculation,a,s)})]}):o("small",{children:e.input.lines.length>0?"No total yet":"No lines yet"})})]}),l&&o(gt,{title:"Before you save",button:`Save at ${i(l.now)}`,otherwise:"Go back",act:async()=>{p(l)},onClose:c,children:[l.was&&o("p",{children:["Prices have changed while you were working. The total was ",i(l.was),", and is now"," ",i(l.now),"."]}),!l.was&&o("p",{children:["The quote comes to ",i(l.now),"."]}),l.cancelsAccepted&&o("p",{children:["The customer has accepted quote ",n?.number,". Saving cancels it for good, and they must accept the new one."]})]})]})}function eh(){let{staff:e,timeZone:t}=N(),{settings:r}=ra().offer,{root:n}=Pr(),a=r.currencies.length>0||n.context.currency!==r.currency;return o(se,{title:e?"Customer and dates":"Dates",children:[e&&o(Oe,{only:["customerName","customerReference"]}),o(Oe,{only:["from","till"]}),o("p",{class:"note",children:["Times in ",t.replaceAll("_"," "),". A date without a time is the start of that day."]}),o(Gt,{name:"context",Content:a?Oe:zw}),n.context.currency!==r.currency&&e&&o("p",{class:"note",children:["The amounts that you type are in ",n.context.currency,", and are not converted."]})]})}var zw=()=>o(Oe,{except:["currency"]});function th({onCouponFocus:e}){let{staff:t}=N(),{offer:r}=ra(),{root:n}=Pr(),a=r.settings.taxRegions.length>0||n.taxRegion;return o(O,{children:[o(se,{title:"Fees, discounts and tax",children:[r.fees.length+Object.keys(n._fees).length>0&&o(Oe,{only:["_fees"]}),o("div",{class:"form-fields",children:[t&&o(Gt,{name:"discountPercentage"}),t&&o(Gt,{name:"discountInCents"}),o("div",{class:"contents",onFocusIn:()=>e(!0),onFocusOut:()=>e(!1),onKeyDown:({key:s})=>s==="Enter"&&e(!0),children:o(Gt,{name:"couponCode"})}),a&&o(Gt,{name:"taxRegion"}),t&&o(Gt,{name:"taxExempt"})]})]}),t&&o(se,{title:"Payment and terms",children:[o(Oe,{only:["_payment","instalments"]}),o(Oe,{only:["depositType","_depositShare","_depositInCents"]}),o(Oe,{only:["validUntil","note"]})]})]})}var ou=(e="")=>({date:e.slice(0,10),time:e.slice(11,16)}),au=({currency:e,context:t})=>({currency:e,customerGroups:(t.customerGroups??[]).join(", "),at:ou(t.at??void 0)});function rh(e,t,r){let{id:n,optionIds:a,measures:s=[]}=r,i=r.from?{from:ou(r.from),till:ou(r.till)}:void 0,u=e.from?.date||e.till?.date?e:{...e,...i},l=We(i,{from:u.from,till:u.till})?{}:i,c={_key:Bt(),_kind:"item",_name:t,itemId:n,quantity:String(r.quantity),optionIds:a,measures:s,...l};return{...u,lines:[...e.lines??[],c]}}function nh(e,t,r){let{values:n={}}=sr(),a=n.lines?.length?n.context:au(r);return qg(rh({...n,context:a},e,t)),Object.entries(au(r)).every(([s,i])=>We(a?.[s]??i,i))}function Yw(){let e=Mo($s);oo($s,"");try{let{lines:t,validUntil:r,idempotencyKey:n,triedFor:a,...s}=JSON.parse(e),i={...s,validUntil:ou(r)};t.length>0&&So({values:t.reduce((u,l)=>rh(u,l.name,l),i)})}catch{}}Yw();function Jw(e,t,r,n){let a=co(eu(e),{},n,{}),s=(r.lines??[]).map(i=>({...a,...i}));return{...t,...r,context:{...t.context,...r.context},lines:s}}function oh(){let e=N(),t=qe(),r=e.staff?Zi:rp,[{blank:n,start:a}]=F(()=>{let l=dr(r,{},e);return Object.assign(l.context,au(t)),{blank:l,start:Jw(r,l,sr().values??{},e)}}),s=Bn(r,a),i=Z(JSON.stringify(a)),u=JSON.stringify(s.values);return ue(()=>{if(u===i.current)return;i.current=u;let{revises:l,unanswered:c}=sr();an({values:We(s.values,n)&&!l&&!c?void 0:s.values})},[u]),s}function ah({offer:e,revised:t}){let r=N(),n=oh(),{input:a}=n,[s,i]=F(),u=[...n.unreadable.keys()].some(w=>!bn.some(A=>A===w)),l=s===void 0?a:{...a,couponCode:s},c=jg(u||a.lines.length===0?void 0:l,e,t?.id),{answer:p,shown:d}=c,m=a.lines.length>0?p.data?.priced?.calculation:void 0,{placed:f,leftOver:y}=Ng(p.data??{},n),b=u||f.size>0,x=Un(a.context),C=at(()=>({context:x,currency:x.currency,format:r.formatIn(x.currency),ignored:[]}),[JSON.stringify(x),r]),D=o(se,{title:"Totals",children:[a.lines.length===0?o("p",{class:"note",children:"Add a line to see the totals."}):o(pe,{answer:p,children:()=>o(O,{children:[b&&o(Vt,{children:"Correct the marked fields to see the totals."}),y.length>0&&o(No,{failure:new He(y)}),!b&&m&&o(ki,{calculation:m})]})}),!r.staff&&o("p",{class:"note",children:"Saving a quote needs a sales or admin key."})]}),I=sr();return o(Uc.Provider,{value:{offer:e,calculation:m},children:o(io.Provider,{value:C,children:o(Gn,{typed:n,refused:f,showAll:!0,children:[o("div",{class:"beside builder",children:[o("div",{class:"stack",role:"form","aria-label":"The quote",children:[t&&I.revises&&o(Hg,{revised:t,revises:I.revises}),o(eh,{}),o(Qg,{typed:n,priced:d,isStale:p.pending||!m}),o(th,{onCouponFocus:w=>i(w?a.couponCode:void 0)}),r.staff&&D,t&&m&&!b&&o(Ri,{number:t.number,before:t.calculation,after:m}),r.staff&&o(Zg,{typed:n,pricing:c,offer:e,revised:t,calculation:b?void 0:m})]}),r.staff?o("aside",{class:"preview","aria-label":"Preview",tabIndex:0,children:d?.document&&a.lines.length>0?o("div",{class:b||!m?"stale":void 0,children:o(Mi,{page:d.document})}):o(Fe,{title:"The customer's document",children:"It shows here as soon as the quote has a price."})}):D]}),r.staff&&I.values&&o(Qn,{within:oi,onDiscard:()=>oa(sr())})]})})})}function sh(){let{values:e,revises:t}=In(),{staff:r}=N();return o("main",{class:"page desk",children:[o(Qe,{title:t&&r?`Revise quote ${t.number}`:"New quote"}),!e&&r&&o(sa,{}),o(Xw,{},Ug())]})}function Xw(){let{revises:e}=In(),t=Ft(),r=N().staff?e?.id:void 0,n=e?.atAgreedPrices,a=ce("quote offer",[r,n],async l=>{let c=r&&(await M(Fm,{id:r},Je(l))).quote||void 0,p={asOf:n?c?.catalogRevision??void 0:void 0},{settings:d,fees:m}=await M(Om,{},{scope:p,signal:l.signal});return{revised:c,scope:p,offer:{settings:d,fees:m}}}),s=Z(a.data),i=s.current=a.data??s.current,u={...t,scope:i?.scope??{},revision:i?.scope.asOf??t.revision};return o(pe,{answer:{...a,data:i,pending:!i},keepsStale:!0,children:({offer:l,revised:c})=>o(mn.Provider,{value:u,children:o(ah,{offer:l,revised:c})})})}var lp=40,su=e=>e==null||e===""||Array.isArray(e)&&e.length===0;function Ha({field:e,value:t,place:r}){if(su(t))return o("span",{class:"note",children:"nothing"});if(!rr(e))return o(O,{children:e.words(t,r)});let n=a=>Ur(e.spec).filter(([s,i])=>i.label&&!s.startsWith("_")&&!su(a[s])&&a[s]!==!1).map(([s,i],u)=>o(O,{children:[u>0&&" \xB7 ",o("span",{class:"note",children:i.label})," ",o(Ha,{field:i,value:a[s],place:{...r,row:a,outer:r.row}})]}));return lo(e)?o("ul",{class:"worded",children:[t.slice(0,lp).map(a=>o("li",{children:n(a)})),t.length>lp&&o("li",{class:"note",children:["and ",t.length-lp," more"]})]}):o(O,{children:n(t)})}function Zw(e,t){let r=t.split(".").filter(n=>!/^\d+$/.test(n));return r.slice(1).reduce((n,a)=>rr(n)?n.spec[a]:n,e[r[0]])}function ih({spec:e,work:t,onChoice:r}){let n=N(),[{path:a,theirs:s},...i]=t.clashes,u=Zw(e,a),l=structuredClone(t.values);Ne(l,a,s);let c=(p,d,m)=>{let f=B(qr(e,m,n).input,a),y=B(m,a),b={catalog:n,root:m,row:B(m,a.replace(/\.?[^.]+$/,""))??m};return o("section",{class:"callout no-price stack","aria-label":p,children:[o("h3",{children:p}),o("div",{children:f===void 0&&typeof y=="string"?y:o(Ha,{field:u,value:f,place:b})}),o("button",{class:"button",onClick:Xe(()=>r({...t,values:m,clashes:i})),children:d})]})};return o(Vn,{title:`Someone else has changed \u201C${u.label}\u201D`,children:[o("p",{children:"It was changed while you were editing it. Choose which to keep, and then save."}),o("div",{class:"sides",children:[c("Theirs","Use theirs",l),c("Yours","Keep mine",t.values)]})]})}function iu({params:e}){let{staff:t,currencies:r,currency:n}=N(),{currency:a,ignored:s}=qe(),i=s.map(c=>o("p",{class:"note",role:"status",children:c}));if(!t&&r.length===0)return o(O,{children:i});let u=c=>({value:e[c]??"",onInput:p=>Ae({[c]:p.currentTarget.value||void 0})}),l=c=>Ae({currency:c===n?void 0:c});return o("form",{class:"card buyer","aria-label":"Who is buying",onSubmit:c=>c.preventDefault(),children:[o("div",{class:"fields",children:[r.length>0&&o(It,{label:"Currency",children:o("select",{value:a,onChange:c=>l(c.currentTarget.value),children:[n,...r.map(({code:c})=>c)].map(c=>o("option",{value:c,children:c}))})}),t&&o(O,{children:[o(It,{label:"Customer groups",children:o("input",{placeholder:"Separated by commas",autoComplete:"off",autoCapitalize:"off",...u("groups")})}),o(It,{label:"Time of the order, if not now",children:o("input",{type:"datetime-local",max:"2999-12-31T23:59",...u("at")})})]})]}),i]})}function uu({price:{steps:e,total:t}}){let{format:r}=qe(),{withAmounts:n}=N(),a=e.findIndex(s=>s.amountInCents);return o(se,{title:"How the price comes about",children:o("table",{class:"sum",children:o("tbody",{children:[e.map(({description:s,amountInCents:i},u)=>o(hr,{label:n(s),kind:i?i<0?"down":void 0:"quiet",amount:i?u===a?r.money(i):r.signedMoney(i):""})),o(hr,{kind:"grand",label:"Total",amount:r.money(t)})]})})})}var cp=(e,t)=>e.measures.find(({name:r,defaultValue:n})=>n===null&&!t.measures?.some(a=>a.name===r));function lu({item:e,order:t,reason:r}){let n=cp(e,t);return n?o(Fe,{title:`Enter the ${n.name} to see the price`,children:dt(r)}):o(O,{children:[o(Vt,{children:dt(r)}),o(ex,{order:t})]})}function ex({order:e}){let{format:t}=qe(),{failure:r,pending:n}=zt("nearest quantities",e,(s,i)=>M(Ys,{...e,context:s},i)),a=r?.problems.find(s=>s.extensions?.nearest)?.extensions?.nearest;return o("div",{class:"actions","aria-busy":n,children:[a?.below,a?.above].map(s=>s&&o("button",{type:"button",class:"button",onClick:()=>Ae({quantity:String(s)}),children:["Price ",t.number(s)," instead"]}))})}function cu({item:e,fields:t,order:r,offers:n,measureProblems:a}){let{timeZone:s}=N(),i=(m,f=y=>Ae({[m]:y}))=>({value:m!=="quantity"&&Gs(t[m])?t[m].slice(0,16):t[m],onInput:y=>f(y.currentTarget.value)}),u=Z(),l=Z(null),c=()=>{r?.from&&r.till&&(u.current={from:r.from,till:r.till})};(!u.current||document.activeElement!==l.current)&&c();let p=m=>{let f=u.current,b=f&&fn(m)&&et(m)>=et(f.till)?er(et(f.till)+et(m)-et(f.from)):f?.till??t.till;Ae({from:m,till:b,year:void 0})},d=e.dated&&!t.length;return o("form",{class:"card order","aria-label":"Order",onSubmit:m=>m.preventDefault(),children:[o("div",{class:"fields",children:[e.dated&&t.length&&o("p",{class:"actions",children:["For ",tr(t.length),", with no dates and so no rules.",o("button",{type:"button",class:"button",onClick:()=>Ae({length:void 0}),children:"Choose dates"})]}),d&&o(O,{children:[o(It,{label:"Pickup",children:o("input",{ref:l,type:"datetime-local",max:"2999-12-31T23:59",onBlur:c,...i("from",p)})}),o(It,{label:"Return",children:o("input",{type:"datetime-local",max:"2999-12-31T23:59",...i("till")})})]}),o(It,{label:"Quantity",children:o("input",{class:"short",inputMode:"numeric",autoComplete:"off",...i("quantity")})}),d&&o("p",{class:"note",children:["Times in ",s.replaceAll("_"," ")]}),o(Wi,{offers:n,chosen:r?.quantity,onChoose:m=>Ae({quantity:String(m)})})]}),t.lost.options>0&&o("p",{class:"callout warning",role:"status",children:["The link names ",ke(t.lost.options,"option")," that this item does not have. The price leaves that out."]}),t.lost.measures.length>0&&o("p",{class:"callout warning",role:"status",children:["This item is not priced by ",t.lost.measures.join(" or "),", which the link names."]}),t.measures.length>0&&o("div",{class:"measures",children:t.measures.map(m=>o(Ki,{...m,problem:a.get(m.measure.name),onInput:f=>Ae(Lo([{name:m.measure.name,value:f}]))},m.measure.name))}),e.optionGroups.length>0&&o("div",{class:"option-groups",children:e.optionGroups.map(m=>o(Hi,{group:m,chosen:t.optionIds,offers:n,onChange:f=>Ae({options:f.join()})},m.id))})]})}var uh=366,ia=({from:e,till:t,chargeLength:r})=>({from:e,till:t,length:r});async function sn(e,t,r,n){let{id:a,quantity:s,optionIds:i,measures:u}=e,l=[];for(let c=0;c<t.length;c+=uh){let p=t.slice(c,c+uh),d={id:a,quantity:s,optionIds:i,measures:u,periods:p,context:r};l.push(...(await M(Df,d,n)).orderPrices)}return{rows:l,lists:[...new Set(l.flatMap(({priceLists:c})=>c.map(({name:p})=>p)))]}}function pu(e,t,r){return e.kind==="bundle"?rx(t,r):tx(e,t,r)}async function lh({id:e,from:t,till:r,chargeLength:n},{context:a,via:s}){return(await M(If,{id:e,from:t,till:r,chargeLength:n,context:a},s)).itemPrices.nodes[0]}async function ch({id:e,...t},{context:r,via:n}){let a={lines:[{itemId:e,...t}],context:r};return(await M(xf,{input:a},n)).calculateQuote.lines[0]}async function tx(e,t,r){let{context:n,staff:a,via:s}=r,[i,{configurator:u}]=await Promise.all([e.kind==="run"||e.needsMeasure?void 0:lh(t,r),M(wf,{...t,context:n},s)]),{price:l,reason:c}=u;if(!l)return{order:t,reason:c};let[p,d]=await Promise.all([i&&l.priceList&&t.quantity>1&&!t.chargeLength?ch(t,r):void 0,a?M(vf,{...t,context:n},s):void 0]);return{order:t,chargeLabel:(p??i)?.chargeLabel,parts:i?[{...i,priceRuleValues:(p??i).priceRuleValues}]:[],measures:l.measures,steps:l.explanation,total:l.priceInCents,regular:l.regularPriceInCents,lists:na([l]),skippedLists:(d?.configuredPrice.skippedPriceLists??[]).map(m=>({...m,part:e.name}))}}async function rx(e,t){let{id:r,quantity:n,from:a,till:s,chargeLength:i}=e,{context:u,staff:l,format:c,via:p}=t,d={id:r,from:a,till:s,chargeLength:i,context:u},[m,{bundleBreakdown:f},{rows:y,lists:b},x,C]=await Promise.all([lh(e,t),M(Cf,d,p),sn(e,[ia(e)],u,p),i?void 0:ch(e,t),l?M(Pf,d,p):void 0]),{priceInCents:D,regularPriceInCents:I,reason:w}=y[0];if(D===null)return{order:e,reason:w};let A=[...m.explanation],h=BigInt(m.priceEachInCents);if(n>1){let E=`${c.number(n-1)} more at ${c.money(h)}`;A.push({description:E,amountInCents:h*BigInt(n-1)})}let g=x?.children??f.items.map(E=>({...E,name:E.item.name})),v=BigInt(D)-h*BigInt(n);return v!==0n&&A.push({description:"List prices for all these pieces together",amountInCents:v}),{order:e,chargeLabel:m.chargeLabel,parts:f.items.map((E,R)=>{let{name:L,priceRuleValues:K}=g[R];return{...E,item:{name:L},priceRuleValues:K}}),measures:[],steps:A,total:D,regular:I,lists:b,skippedLists:(C?.bundleBreakdown.items??[]).flatMap(({skippedPriceLists:E},R)=>{let{name:L,priceList:K}=g[R],$=x?[K?.name]:b;return(E??[]).filter(({name:Q})=>!$.includes(Q)).map(Q=>({...Q,part:L}))})}}function du({price:{parts:e},named:t}){if(e.length===0)return null;let r=e.flatMap(({item:n,skippedRules:a})=>a.map(s=>({...s,part:n.name})));return o(se,{title:"Rules that did not apply",children:[r.length===0&&o("p",{class:"note",children:"No rule was skipped."}),o(ph,{skipped:r,named:t})]})}function mu({price:{skippedLists:e,order:t},named:r}){return e.length===0?null:o(se,{title:"Price lists that did not apply",children:[r&&t.quantity>1&&o("p",{class:"note",children:"The reasons are those for one bundle."}),o(ph,{skipped:e,named:r})]})}function ph({skipped:e,named:t}){let r=new Map;for(let{name:n,description:a,part:s}of e){let i=JSON.stringify([n,a]);r.set(i,{name:n,description:a,parts:[...r.get(i)?.parts??[],s]})}return o("ul",{class:"skipped",children:[...r.values()].map(({name:n,description:a,parts:s})=>o("li",{children:[o("strong",{children:n})," ",a,t&&o("small",{children:s.join(", ")})]}))})}function fu({tried:e,obstacle:t,params:r}){return o("aside",{class:"sample stack","aria-label":"Sample price",children:[t&&o("p",{class:"callout no-price",role:"status",children:["The sample price waits for this. ",t]}),o("div",{class:"stack",hidden:!!t,children:e?.sample&&o(nx,{changes:e.changes,sample:e.sample,params:r})})]})}var pp=e=>({options:void 0,quantity:void 0,...Object.fromEntries(ni(e).map(t=>[Ma(t),void 0]))});function nx({changes:e,sample:t,params:r}){let[n,a]=[N(),Ft()],s=t.item?void 0:r.item,i=ce("sample items",[!!t.item,s,t.ofGroup],async y=>t.item?void 0:M(Zm,{id:s??"",ofGroup:t.ofGroup?{eq:t.ofGroup}:null},y)),u=i.data?.products.nodes??[],l=i.data?.product??u.find(({productGroup:y})=>t.prefers?.(y))??u.find(({productGroup:y})=>y.productType==="RENTAL")??u[0],c=t.item??l?.id;if(!c)return o(pe,{answer:i,children:()=>o(Fe,{title:"No sample price yet",children:"Add a product, and its price shows here."})});let p=(l&&t.tryOn?.(l.productGroup))??{},d={...e,productGroups:[...e?.productGroups??[],...p.productGroups??[]]},m={...r,...Object.fromEntries(Object.entries(t.buyer??{}).filter(([y])=>!(y in r)))},f=!t.item&&o(Re,{label:"Another product\u2026",children:y=>o(Sn,{title:"The product to try it on",kind:"product",onPick:b=>Ae({...pp(r),item:b}),onClose:y})});return o(mn.Provider,{value:{...a,scope:{...a.scope,changes:d}},children:o(io.Provider,{value:Hs(n,m),children:o(ox,{id:c,sample:t,params:m,other:f},c)})})}function ox({id:e,...t}){let{format:r}=N(),n=ce("item",e,a=>Wn(e,r,a));return o(pe,{answer:n,children:a=>a&&o(sx,{item:a,...t})})}function ax({name:e,min:t,max:r,step:n,defaultValue:a}){let s=t!=="0"?si(t,n??t):n??(r?.startsWith("0")?r:"1");return a===null?[{name:e,value:s}]:[]}function sx({item:e,sample:t,params:r,other:n}){let a=Gi(e,{...Lo(e.measures.flatMap(ax)),...r}),{order:s,obstacle:i}=a;return o(O,{children:[o("header",{class:"actions",children:[o("h2",{children:["Sample: ",e.name]}),n]}),i||!s?o("p",{class:"callout no-price",children:i}):t.quote?o(ux,{order:s,terms:t.quote}):o(ix,{item:e,order:s}),o(cu,{...a}),o(iu,{params:r})]})}function ix({item:e,order:t}){let{format:r}=qe(),n=zt("sample",t,async(a,s)=>{let i=sn(t,[ia(t)],a,dn(s,{changes:void 0})).catch(()=>{});return{price:await pu(e,t,{context:a,staff:!0,format:r,via:s}),before:(await i)?.rows[0]?.priceInCents}});return o(pe,{answer:n,children:({price:a,before:s})=>"reason"in a?o(lu,{item:e,...a}):o(O,{children:[o("section",{class:"card total","aria-label":"Total",children:[o("output",{children:r.money(a.total)}),o(kr,{names:a.lists}),s!=null&&BigInt(s)!==BigInt(a.total)&&o("p",{children:["As saved: ",r.money(s)]})]}),o(uu,{price:a}),o("details",{class:"more",hidden:a.parts.length+a.skippedLists.length===0,children:[o("summary",{children:"What did not apply"}),o("div",{class:"stack",children:[o(du,{price:a,named:e.kind==="bundle"}),o(mu,{price:a,named:e.kind==="bundle"})]})]})]})})}function ux({order:{id:e,chargeLength:t,...r},terms:n}){let{format:a}=qe(),s={lines:[{itemId:e,...r}],...n},i=zt("sample quote",s,(u,l)=>M(Js,{input:{...s,context:u}},l));return o(pe,{answer:i,children:({calculateQuote:u})=>o(O,{children:[o("section",{class:"card total","aria-label":"Total",children:o("output",{children:a.money(u.totalInCents)})}),o(se,{title:"A quote for it",children:o(ki,{calculation:u})})]})})}async function Gr(e,t,r){let{changeCatalog:n}=await M(Xm,{changes:e},r);Dt({text:t,...n})}function dh(e,t,r,n,a){let s=[],i=(c,p,d,m)=>{let f=y=>{let{input:b,fields:x}=qr({_one:{...c,when:void 0}},{...r,...p,_one:y},a);return[...x.values()].some(({problem:C})=>C)?[y]:b._one};return We(d,m)||We(f(d),f(m))},u=(c,p,d,m,f)=>{let y={...m};for(let[b,x]of Ur(c)){let[C,D,I,w]=[p[b],d[b],m[b],f+b],A=rr(x)&&x.shape;We(D,C)||i(x,d,D,I)||(We(I,C)?y[b]=D:A==="patch"?y[b]=u(x.spec,C,D,I,`${w}.`):A==="parts"&&cx(C,D,I)?y[b]=l(x.spec,C,D,I,w):A==="rows"&&lx(C,D,I)?y[b]=D.map((h,g)=>We(h,C[g])?I[g]:h):(y[b]=D,s.push({path:w,theirs:I})))}return y},l=(c,p,d,m,f)=>{let y=I=>I.filter(w=>Wr(p,w)&&Wr(d,w)).map(({id:w})=>w),[b,x]=We(y(p),y(d))?[m,d]:[d,m],C=[...b,...x.filter(I=>!Wr(b,I))],D=I=>!Wr(p,I)||Wr(d,I)&&Wr(m,I);return C.filter(D).map((I,w)=>{let[A,h]=[Wr(d,I),Wr(m,I)];return A&&h?u(c,Wr(p,I)??h,A,h,`${f}.${w}.`):I})};return{values:u(e,t,r,n,""),clashes:s}}var Wr=(e,t)=>e.find(({id:r})=>r===t.id),lx=(e,t,r)=>t.length===e.length&&r.length===e.length&&e.every((n,a)=>We(n,t[a])||We(n,r[a]));function cx(e,t,r){return e.every(n=>{let[a,s]=[Wr(t,n),Wr(r,n)];return!!a==!!s||We(a??s,n)})}function mh(e,t,r,n){let a=N(),s=I=>({id:r,base:I,values:I,clashes:[]}),i=(I,w)=>{if(We(I.base,w))return I;let{values:A,clashes:h}=dh(t,I.base,I.values,w,a),g=I.clashes.filter(({path:v})=>!h.some(E=>E.path===v));return{id:r,base:w,values:A,clashes:[...g,...h]}},[u]=F(()=>i(Yt(e)??s(n),n)),l=Bn(t,u.values),[{base:c,clashes:p},d]=F(u),m={id:r,base:c,values:l.values,clashes:p},f=!We(c,l.values),y=Z(m);y.current=m;let b=I=>(We(I.values,l.form.getValues())||l.form.reset(structuredClone(I.values)),d(y.current=I),I),x=Z(!1),C=Z(),D=f?JSON.stringify(m):void 0;return ue(()=>{D!==C.current&&!x.current&&ur(e,f?m:void 0),C.current=D},[D]),ue(()=>{b(i(y.current,n))},[JSON.stringify(n)]),di(e,I=>{C.current=I&&JSON.stringify(I),b(I??s(n))}),{typed:l,work:m,dirty:f,take:b,rebase:(I,w=y.current.base)=>b(i({...y.current,base:w},I)),close(){x.current=!0,ur(e,void 0)},discard(){ur(e,void 0),b(s(n))}}}var px=e=>e[0]!=="changes"?"":e.slice(e[1]==="settings"?2:4).join(".");function Ka({kind:e,id:t,name:r,nameOnceSaved:n,stored:a,blank:s,params:i,onSaved:u,button:l="Save"}){let c=N(),p=yn(),d=p(r),m=Ce=>dr(e.spec,{...Ce,id:void 0},c),[f]=F(()=>s&&(Yt(d)?.base??m(s))),{typed:y,work:b,dirty:x,take:C,rebase:D,discard:I,close:w}=mh(d,e.spec,t,a?m(a.record):f),A=({base:Ce,values:he},te)=>{let me=Mc(e.spec,Ce,qr(e.spec,Ce,c).input),le=qr(e.spec,he,c).input,Te=Be=>Jo(e.spec,Be,le);return{id:t,of:i.of,create:te||void 0,whole:le,before:me,against:Te,input:Te(te?void 0:me)}},h=Ce=>Un(e.changes(Ce)),g=A(b,!a),v=y.unreadable.size===0&&(x||!a)?h(g):void 0,E=ce("check",v,async Ce=>(v&&await M(Ks,{},dn(Ce,{changes:v})),{changes:v,sample:e.sample?.(g)})),R=Z();!E.pending&&!E.failure&&y.unreadable.size===0&&(R.current=E.data);let L=vt(),[K,$]=F(0),V=Z(null),Q=L.failure??(v&&E.failure?.problems.some(({extensions:Ce})=>Ce?.field)?E.failure:void 0),{placed:X,leftOver:z}=Zo(Q,y,Ce=>e.locate?.(Ce)??px(Ce));ue(L.clear,[JSON.stringify(b.values)]),ue(()=>{let Ce=K>0?V.current?.querySelector(".problem"):void 0;Ce?.scrollIntoView({block:"center"}),(Ce?.closest(".form-field")?.querySelector("input, select, textarea, button")??Ce)?.focus({preventScroll:!0})},[K]);let[U,Y]=F(),ie=async(Ce,he)=>{let te,me=await e.load(t,{...Ce,onRevision:async ut=>{te??=ut}}),le=me?D(m(me.record)):b;if(le.clashes.length>0)return;let Te=A(le,!me),Be=await e.concern?.(Te,me??void 0,Ce);if(Be&&Be!==he)return Y(Be);let je=Ce.scope.draft?void 0:te;me&&We(le.base,le.values)?Dt({text:x?"Saved.":"There is nothing to save."}):await Gr(h(Te),"Saved.",dn(Ce,{unchangedSince:je}));let xe=e.savedId?.(Te)??t,fe=await e.load(xe,Ce);oe(xe,fe?D(m(fe.record),le.values):le)},oe=(Ce,he)=>{!s&&Ce===t||(w(),n&&!We(he.base,he.values)&&ur(p(n(Ce)),{...he,id:Ce}),u?.(Ce))};ue(()=>{s&&a&&!L.busy&&oe(t,D(m(a.record)))},[!!a,L.busy]);let Me=async Ce=>{Ce.preventDefault(),y.unreadable.size===0&&await L.run(ie),$(he=>he+1)},[Ie]=[...y.unreadable.keys(),...X.keys()],Le=Ie&&`${y.fields.get(Ie).label}: ${y.unreadable.get(Ie)??X.get(Ie)}`;return o("div",{class:e.sample?"editor with-sample":"editor",children:[o("form",{ref:V,class:"stack","aria-label":`The ${e.noun}`,noValidate:!0,onSubmit:Me,children:[o("fieldset",{class:"stack",disabled:a?.archived,children:o(Gn,{typed:y,refused:X,showAll:K>0&&(x||!a),children:o(e.Form,{id:t,stored:a})})}),!a?.archived&&o("div",{class:"save-bar",children:[o(Pt,{action:L,failure:z.length>0&&K>0?new He(z):null}),o("div",{class:"actions",children:[o("button",{class:"button primary","aria-disabled":L.busy,children:L.busy?"Saving\u2026":c.draft?`${l} in the draft`:l}),x&&o("button",{type:"button",class:"button",onClick:()=>($(0),I()),children:"Discard changes"}),o("span",{class:"note",role:"status",children:x&&(K>0&&Le?"Correct the marked fields.":"Not saved yet.")})]})]})]}),e.sample&&!a?.archived&&o(fu,{tried:R.current,obstacle:Le||z[0]&&Qo(z[0]),params:i}),b.clashes.length>0&&o(ih,{spec:e.spec,work:b,onChoice:C}),U&&o(gt,{title:"Before you save",button:"Save all the same",act:async()=>{L.run(Ce=>ie(Ce,U))},onClose:()=>Y(void 0),children:o("p",{children:U})}),x&&o(Qn,{name:r,onDiscard:I})]})}var mr={verb:"Archive"};function un({record:e}){return e&&{name:e.name,archived:e.archived,record:e}}var Fr=e=>()=>o(se,{title:e,children:o(Oe,{})});var dx={name:de("Name"),showInStore:tt("Shown in the store"),bundleItems:tn("What it holds",{quantity:mt("Quantity"),_of:ge("Of",{PRODUCT:"one product",GROUP:"the cheapest of a group"},{derive:e=>e.productGroupId&&!e.productId?"GROUP":"PRODUCT"}),productId:ft("Product","product",{when:e=>e._of==="PRODUCT",otherwise:Sr}),productGroupId:ft("Group","group",{when:e=>e._of==="GROUP"}),discountPercentage:it("Discount",{empty:"0"})},{noun:"item",start:{quantity:1}})},fh={noun:"bundle",spec:dx,async load(e,t){let{record:r}=await M(Vf,{id:e},t);if(!r)return null;let n=r.bundleItems.map(a=>({...a,productId:a.product?.id,productGroupId:a.productGroup.id}));return{name:r.name,archived:r.archived,record:{...r,bundleItems:n}}},blank:async()=>({showInStore:!0,bundleItems:[{quantity:1}]}),changes:({id:e,create:t,input:r})=>({bundles:[{id:e,create:t,input:r}]}),Form:Fr("Products that are offered together"),sample:({id:e})=>({item:e}),removal:mr};var za={DAYS:"days",WEEKS:"weeks",MONTHS:"months",YEARS:"years",HOURS:"hours",MINUTES:"minutes"},dp={RENTAL:"Rented out",SALES_ITEM:"Sold",SERVICE:"A service"},Ya={CHEAPEST:"Best rate: the cheapest mix",ROUND_UP:"The next listed length"},Ja={validFrom:Mr("For orders from",{optional:!0}),validTill:Mr("For orders until",{optional:!0,end:!0,hint:"A date alone includes that day."})},yu=Ai("Customer groups",{hint:"Separated by commas. With none, it is for everybody."}),gu=zo("Applies to",{productTypes:Ti("Only what is",dp,{hint:"With none ticked, every kind."}),productGroupIds:Br("Only these groups","group",{hint:"With none, every group."})}),ua=(e={})=>({_rounds:tt("Round the prices",{derive:t=>!!t.rounding}),rounding:zo("Rounding",{direction:ge("Round",{NEAREST:"to the nearest",UP:"up",DOWN:"down"}),stepInCents:Ke("In steps of",e),endingInCents:Ke("Ending in",{...e,empty:0})},{when:t=>t._rounds,otherwise:Sr})}),hu=e=>nr("Rates",{extra:ge("Rate",{false:"For",true:"For each further"}),quantity:mt("Length",{when:t=>t.extra!=="true",otherwise:()=>1}),period:ge("Unit",({row:t})=>t.extra==="true"||t.extra===!0?{DAYS:"day",WEEKS:"week",MONTHS:"month",YEARS:"year",HOURS:"hour"}:za),priceInCents:Ke("Price",{currency:e.currency})},{noun:"rate",start:{quantity:1},...e}),mx=e=>e.percentage!=null?"PERCENT":Number(e.pricePerQtyInCents??0)!==0?"EACH":"ONCE",ja=e=>t=>t._charge===e;function gh({currency:e},t){return{_range:ge("For",{false:"exactly",true:"at least"},{derive:r=>r.endQty!==r.startQty}),startQty:mt("Quantity"),endQty:mt("Up to",{empty:null,when:r=>r._range==="true",otherwise:r=>r.startQty}),_charge:ge("Charged",{ONCE:"once, for all",EACH:"by the piece",...t&&{PERCENT:"as a percentage"}},{derive:mx}),pricePerQtyInCents:Lc("Price by the piece",{currency:e,when:ja("EACH")}),qty:mt("For every",{when:ja("EACH")}),priceInCents:Ke("Price for all",{currency:e,empty:0,neededIf:ja("ONCE"),when:r=>r._charge!=="PERCENT"}),...t&&{percentage:Dr(it("Percentage",{when:ja("PERCENT")})),ofTotal:tt("Also on the other options",{when:ja("PERCENT")}),productId:ft("Only for the product","product",{none:"Any"})}}}var bu=e=>nr("Run sizes",gh(e,!1),{noun:"run size",start:{qty:1},...e}),hh=nr("Prices",gh({},!0),{noun:"price",start:{startQty:1,endQty:null,qty:1}}),fx={VALUE:1,AREA:2,PERIMETER:2,PIECES:0},yx=({root:e})=>(e.group?.measures??[]).map(({name:t})=>t),yh=(e,t)=>de(e,{suggest:yx,derive:r=>r.measures?.[t],when:r=>t<fx[r.basis]}),Su=nr("Charges by size, distance or quantity",{name:de("Name of the charge"),basis:ge("Goes by",{VALUE:"one measure",AREA:"the area of two",PERIMETER:"the edge around two",PIECES:"the number of pieces"},{then:e=>e==="PIECES"?{tierScope:"LINE"}:{}}),_first:yh("Measure",0),_second:yh("Second measure",1),measures:At("Measures",{when:()=>!1,otherwise:e=>[e._first,e._second].filter(Boolean)}),tiers:nr("Tiers",{upTo:$t("Up to (units)",{empty:null}),unitPriceInCents:Lc("For each unit",{empty:"0",neededIf:e=>!e.flatInCents&&e.flatInCents!==0}),flatInCents:Ke("Plus, once",{empty:0})},{noun:"tier",hint:"Lowest first. Leave the last one's end empty, or there is no price beyond it."}),per:$t("Divide the units by",{empty:"1",hint:"144 makes square feet of square inches."}),minUnits:$t("At least (units)",{empty:"0"}),roundUpTo:$t("Round units up to",{empty:null}),freeUnitsPerDay:$t("Free units a day",{empty:"0"}),tierScope:ge("Tiers count",{PIECE:"the units of one piece",LINE:"all pieces together"}),tierMode:ge("Tiers charge",{VOLUME:"all units at the tier reached",GRADUATED:"each tier's own units"})},{noun:"charge",start:{tiers:[{}]}}),mp={_takes:ge("Takes off",{PERCENT:"a percentage",AMOUNT:"an amount"},{derive:e=>e.amountInCents==null?"PERCENT":"AMOUNT"}),percentage:it("Percentage",{when:e=>e._takes==="PERCENT",otherwise:Sr}),amountInCents:Ke("Amount",{when:e=>e._takes==="AMOUNT",otherwise:Sr}),minimumInCents:Ke("From an order of",{empty:null})};function Cn({customerGroups:e,currency:t,validFrom:r}){let n=r&&`${r} 00:00`.slice(0,16).replace(" ","T");return{groups:e?.[0],currency:t??void 0,at:n??void 0}}var Iu=e=>({when:t=>(t._for==="GROUP"?"PERCENT":t._gives)===e,currency:({root:t})=>t._list?.currency}),gx=e=>e.basePriceInCents!=null?"PRICE":e.rates?.length?"RATES":e.quantityPrices?.length?"RUNS":"PERCENT",hx={_list:At(),_for:ge("For",{PRODUCT:"one product",GROUP:"a whole group"},{derive:e=>e.productGroupId?"GROUP":"PRODUCT"}),productId:ft("Product","product",{when:e=>e._for==="PRODUCT"}),productGroupId:ft("Group","group",{when:e=>e._for==="GROUP"}),minQuantity:mt("From this many pieces"),_gives:ge("It gives",{PERCENT:"a percentage",PRICE:"a price",RATES:"a rate card",RUNS:"run sizes"},{derive:gx,when:e=>e._for==="PRODUCT"}),percentage:Dr(it("Percentage",Iu("PERCENT")),{down:"off",up:"more"}),basePriceInCents:Ke("Price",Iu("PRICE")),rates:hu(Iu("RATES")),quantityPrices:bu(Iu("RUNS"))},Cu=({productId:e,productGroupId:t,minQuantity:r})=>({productId:e??void 0,productGroupId:t??void 0,minQuantity:r}),fp=({_list:e},...t)=>({priceLists:[{id:e.id,input:{entries:t}}]});async function bh(e,t){let{record:r}=await M(Zs,{id:e},t);return r&&{...r,id:e,validFrom:r.validFrom?.slice(0,16)}}var yp=({whole:e})=>[e._list.id,e.productId??e.productGroupId,e.minQuantity].map(encodeURIComponent).join("/"),gp={noun:"entry",spec:hx,async load(e,t){let{record:r}=await M(Qf,{id:e},t),n=r&&await bh(decodeURIComponent(e.split("/")[0]),t);return!r||!n?null:{name:`${(r.product??r.productGroup)?.name} in ${n.name}`,record:{...r,_list:n}}},blank:async(e,t)=>({minQuantity:1,_list:await bh(e??"",t)??{id:e??""}}),changes:({create:e,whole:t,before:r})=>e||We(Cu(r),Cu(t))?fp(t,t):fp(t,t,{...Cu(r),destroy:!0}),locate:e=>e.slice(6).join("."),savedId:yp,async concern(e,t,r){let n=yp(e)===e.id?null:await gp.load(yp(e),r);return n?`There is an entry for ${n.name} from this many pieces already. Saving replaces it.`:void 0},Form:Fr("What the list offers"),sample:({whole:e})=>({item:e.productId,ofGroup:e.productGroupId,buyer:{...Cn(e._list),quantity:e.minQuantity>1?String(e.minQuantity):void 0}}),removal:{verb:"Delete",changes:({record:e})=>fp(e,{...Cu(e),destroy:!0})},parent:({_list:e})=>({kind:"list",id:e.id})};var Sh=({root:e})=>(e.optionGroups??[e]).flatMap(t=>(t.options??[]).map(({id:r,name:n})=>({id:r,name:n,detail:t.name}))),hp={name:de("Name of the choice",{placeholder:"Paper, finish, cover\u2026"}),minChoices:mt("Choose at least",{empty:0}),maxChoices:mt("Choose at most"),options:tn("Options",{name:de("Name of the option"),prices:{...hh,hint:"With no price and no charge, it is free."},measurePrices:Su,excludes:Br("Cannot be chosen with","option",{ofForm:Sh}),requiresOneOf:Br("Needs one of","option",{ofForm:Sh})},{noun:"option"})},bp={maxChoices:1,options:[{}]};function bx(){let{prices:e=[],measurePrices:t=[],excludes:r=[],requiresOneOf:n=[]}=Pr().row,a=t.length+r.length+n.length;return o(O,{children:[o(Oe,{only:["name"]}),o(po,{title:`Its prices (${e.length})`,only:["prices"],startsOpen:e.length<=1}),o(po,{title:`Charges by size, and what it goes with (${a})`,only:["measurePrices","excludes","requiresOneOf"]})]})}function Sp(){return o(O,{children:[o(Oe,{except:["options"]}),o(Gt,{name:"options",Content:bx})]})}var Ih={noun:"shared choice",spec:hp,load:async(e,t)=>un(await M(Lf,{id:e},t)),blank:async()=>bp,changes:({id:e,create:t,input:r})=>({optionGroups:[{id:e,create:t,input:r}]}),Form:()=>o(se,{title:"Options that any product may offer",children:o(Sp,{})}),sample:({id:e})=>({prefers:t=>t.optionGroups.some(r=>r.id===e),tryOn(t){let r=t.optionGroups.filter(n=>n.shared).map(n=>n.id);return{productGroups:[{id:t.id,input:{sharedOptionGroupIds:[...new Set([...r,e])]}}]}}}),removal:{verb:"Delete"}};var Ip=({scope:e})=>e.productGroupIds.length>0?{ofGroup:e.productGroupIds[0]}:{prefers:t=>e.productTypes.includes(t.productType)},la={empty:null,when:e=>e._sort==="CHARGE",otherwise:Sr},Ch=e=>!e.taxFollowsLines,Sx={name:de("Name",{placeholder:"Delivery, damage waiver\u2026"}),mode:ge("Who decides",Zc),_sort:ge("It is",{CHARGE:"a charge",MINIMUM:"a minimum order"},{derive:e=>e.topUpToInCents==null?"CHARGE":"MINIMUM"}),amountInCents:Ke("Fixed amount",la),perPieceInCents:Ke("For each piece",la),percentage:it("Percentage",la),atLeastInCents:Ke("At least",la),atMostInCents:Ke("At most",la),waivedFromInCents:Ke("Free from an order of",la),topUpToInCents:Ke("Top the order up to",{when:e=>e._sort==="MINIMUM",otherwise:Sr}),scope:gu,beforeDiscounts:tt("Counts the order before its discounts"),taxFollowsLines:tt("Taxed as the lines that it is for"),taxable:tt("Taxed",{when:Ch}),taxCategoryId:ft("Tax","tax",{none:"The shop's usual tax",when:e=>Ch(e)&&e.taxable})},wh={noun:"fee",spec:Sx,load:async(e,t)=>un(await M(Nf,{id:e},t)),blank:async()=>({taxable:!0}),changes:({id:e,create:t,input:r})=>({fees:[{id:e,create:t,input:r}]}),Form:Fr("A charge on a whole order"),sample:({id:e,whole:t})=>({...Ip(t),quote:t.mode==="OPT_IN"?{feeIds:[e]}:{}}),removal:mr},Ix={name:de("Name, as customers see it"),...mp,minQuantity:mt("From this many pieces",{empty:null}),scope:gu,...Ja,customerGroups:yu},xh={noun:"promotion",spec:Ix,load:async(e,t)=>un(await M($f,{id:e},t)),blank:async()=>({}),changes:({id:e,create:t,input:r})=>({promotions:[{id:e,create:t,input:r}]}),Form:Fr("A reduction that needs no code"),sample:({whole:e})=>({...Ip(e),quote:{},buyer:Cn(e)}),removal:mr},Cx={code:de("Code"),...mp,maxRedemptions:mt("Times that it may be used",{empty:null}),scope:gu,...Ja},vh={noun:"coupon",spec:Cx,load:async(e,t)=>un(await M(Uf,{id:e},t)),blank:async()=>({}),changes:({id:e,create:t,input:r})=>({coupons:[{id:e,create:t,input:r}]}),Form:Fr("A code that takes something off a quote"),sample:({whole:e})=>({...Ip(e),quote:{couponCode:e.code},buyer:Cn(e)}),removal:mr};var wx={name:de("Name, as customers see it"),customerGroups:yu,percentage:Dr(it("All other products",{empty:null,hint:"For those that have no entry below."}),{down:"off",up:"more"}),...Ja,currency:ge("Only in",({catalog:e})=>({"":"any currency",...Object.fromEntries([e.currency,...e.currencies.map(({code:t})=>t)].map(t=>[t,t]))})),priority:mt("Priority",{empty:0,hint:"The highest wins."}),...ua({currency:({root:e})=>e.currency})};function xx({percentage:e,basePriceInCents:t,rates:r,quantityPrices:n},a){return e?`${a.number(e.replace("-",""))}% ${e.startsWith("-")?"off":"more"}`:t!==null?a.money(t):r.length>0?ke(r.length,"rate"):ke(n.length,"run size")}function vx({id:e,stored:t}){let r=N().formatIn(t.record.currency),n=Hn(ai().params),a={number:n.page,size:Tt},s=ce("entries",[e,a],u=>M(Ul,{id:e,page:a},u)),i=o("div",{class:"actions",children:[o("a",{href:J("edit",{kind:"entry",of:e}),children:"Add an entry"}),o("a",{href:J("grid",{list:e}),children:"Edit in the grid"}),o("a",{href:J("upload",{list:e}),children:"Upload or download"})]});return o(se,{title:"Entries",aside:i,children:o(pe,{answer:s,children:({record:u})=>u?.entries.totalCount?o(O,{children:[o("table",{class:"grid",children:o("tbody",{children:u.entries.nodes.map(l=>o("tr",{children:[o("th",{scope:"row",children:o("a",{href:J("edit",{kind:"entry",id:l.id}),children:l.product?.name??`All of ${l.productGroup?.name}`})}),o("td",{children:l.minQuantity>1&&`from ${r.number(l.minQuantity)} pieces`}),o("td",{class:"amount",children:xx(l,r)})]}))})}),o(Wt,{...n,total:u.entries.totalCount})]}):o("p",{class:"note",children:"None yet. An entry is a price or a percentage for one product or group, also from some quantity."})})})}var Ph={noun:"price list",spec:wx,load:async(e,t)=>un(await M(Zs,{id:e},t)),blank:async()=>({}),changes:({id:e,create:t,input:r})=>({priceLists:[{id:e,create:t,input:r}]}),async concern({id:e,create:t,whole:r,before:n},a,s){if(t||r.currency===n.currency)return;let{record:i}=await M(Ul,{id:e,page:{size:1}},s);return i?.entries.totalCount?"The amounts of its entries are not converted. They keep their digits, in the other currency's smallest unit, so check each fixed price afterwards.":void 0},Form:({id:e,stored:t})=>o(O,{children:[o(se,{title:"Other prices for some customers, some time or some currency",children:[o(Oe,{}),!t&&o("p",{class:"note",children:"Once it is saved, it can have prices for single products and groups."})]}),t&&o(vx,{id:e,stored:t})]}),sample:({whole:e})=>({buyer:Cn(e)}),removal:mr};var Dh=({group:e})=>[e.priceType,e.pricePeriod];async function Cp({id:e,whole:t,before:r},n,a,s=!1){let{nodes:i=[],totalCount:u=0}=n?.products??{},l=i.filter(f=>f.id!==e),c=u-i.length+l.length,p=`\u201C${l[0]?.name}\u201D${c>1?` and ${ke(c-1,"more product")}`:""}`,d=t.group.name,m=[];if(d&&d!==r.group.name){c>0&&!s&&m.push(`This renames the whole group, also for ${p}.`);let{productGroups:f}=await M(Gf,{name:d},a);f.nodes.some(y=>y.id!==t._groupId)&&m.push(`There is a group \u201C${d}\u201D already, and this would be a second one with rules and options of its own. For a new product in that one, use \u201CAdd to a group\u201D. A sheet that names the group moves a product there.`)}return c>0&&!We(Dh(t),Dh(r))&&m.push(`This changes the way of pricing for ${p} too. No amount is converted, and a product without one for the new way is free or has no price. Check them in the grid, or do this in a draft.`),m.join(" ")||void 0}function Xa({group:e}){if(e?.priceType!=="PRIVATE_STRUCTURE")return null;let t=async r=>{let{convertToRateCard:n}=await M(Mf,{id:e.id},r);Dt({text:"It has a rate card now.",...n})};return o(Re,{label:"Turn into a rate card",children:r=>o(gt,{title:"Turn it into a rate card?",button:"Turn into a rate card",act:t,onClose:r,children:o("p",{children:"Each product of the group gets rates of its own, at the prices that are saved now. You can then add and remove lengths freely."})})})}var Ah=["productType","priceType","pricePeriod","rateStrategy","priceStructureId"],Th=["priceRulesetId","minChargeLength","chargeStep","betweenRuns"],_h=["_asMultiples","priceStructure"];function Px({part:e,children:t}){let r=Ve(rn).spec[e].spec;return o(Xo,{spec:r,path:e,children:t})}var Hr=({part:e,only:t})=>o(Px,{part:e,children:o(Oe,{only:t})}),Dx=()=>o(Re,{label:"Add to a group\u2026",children:e=>o(Sn,{title:"The group whose way of pricing, rules and options it shares",kind:"group",onPick:t=>location.hash=J("edit",{kind:"product",of:t}),onClose:e})});function Eh({id:e,stored:t}){let r=(t?.products?.totalCount??1)-1;return o(O,{children:[o(se,{title:"Product",aside:!t&&o(Dx,{}),children:[o(Hr,{part:"product",only:["name","sku"]}),o(Hr,{part:"group",only:["name"]}),r>0&&o("p",{class:"callout",children:"Only its name and its amounts are its own. The rest also holds for the other products of its group."})]}),o(se,{title:"How it is priced",aside:o(Xa,{group:t?.record.group}),children:[o(Hr,{part:"group",only:Ah}),o(Hr,{part:"product",only:["basePriceInCents","_tableBase","depositInCents","_table","rates","quantityPrices"]}),o(Hr,{part:"group",only:[..._h,...Th]}),o(Hr,{part:"product",only:["seasonPrices"]})]}),o(se,{title:"Size, distance and quantity",children:[o(Hr,{part:"group",only:["measures"]}),o(Hr,{part:"product",only:["measurePrices"]})]}),o(Mh,{stored:t,current:e})]})}function Rh({stored:e}){return o(O,{children:[o(se,{title:"How its products are priced",aside:o(Xa,{group:e?.record.group}),children:o(Hr,{part:"group",only:["name",...Ah,..._h,...Th,"measures"]})}),o(Mh,{stored:e})]})}function Mh({stored:e,current:t}){let{root:r}=Pr(),{nodes:n=[],totalCount:a=0}=e?.products??{};return o(O,{children:[o(se,{title:"Options",children:[o(Gt,{name:"optionGroups",Content:Sp}),o(Hr,{part:"group",only:["sharedOptionGroupIds"]})]}),o(se,{title:"Tax and store",children:o(Hr,{part:"group",only:["taxable","discountable","showInStore","taxCategoryId"]})}),e&&!e.archived&&o(se,{title:"Products of this group",aside:o("a",{href:J("edit",{kind:"product",of:r._groupId}),children:"Add a product to it"}),children:o("ul",{class:"chips",children:[n.map(({id:s,name:i})=>o("li",{children:s===t?o("span",{class:"chip",children:i}):o("a",{class:"chip",href:J("edit",{kind:"product",id:s}),children:i})})),a>n.length&&o("li",{children:o("a",{href:J("grid",{q:r.group.name}),children:["All ",a," in the grid"]})})]})})]})}var kh=e=>Object.fromEntries(e.sort(([t],[r])=>t<r?-1:1));function Oh(e,t,r){return{label:e,size:"wide",typed:(n,{catalog:a})=>kh(Object.entries(n??{}).map(([s,i])=>[s,a.format.typedMoney(i)])),read:(n,{catalog:{format:a}})=>kh(Object.entries(n).flatMap(([s,i])=>{let u=ea(i,a);if(u===void 0&&i.trim())throw`\u201C${i}\u201D cannot be read. ${Ua(a)}`;return u===void 0?[]:[[s,u]]})),words:(n,{catalog:a})=>Object.entries(n).map(([s,i])=>`${s} ${a.format.money(i)}`).join(", "),Control:t,...r}}function Fh({value:e,onChange:t,input:r,place:n,keys:a}){let{format:s}=n.catalog;return o("div",{class:"form-fields",children:a.map(({id:i,name:u})=>{let[l,c]=[e[i]??"",ea(e[i]??"",s)],p={...r,id:`${r.id}-${i}`,"aria-label":u,"aria-invalid":c===void 0&&l.trim()!==""};return o("div",{class:"form-field short",children:[o("label",{for:p.id,children:u}),o(Fc,{value:l,onChange:d=>t({...e,[i]:d}),input:p,sign:s.symbol}),c!==void 0&&/\d\D\d/.test(l)&&s.typedMoney(c)!==l&&o("p",{class:"note",children:["Read as ",s.money(c),"."]})]},i)})})}function Ax(e){let t=e.place.root.group.priceRulesetId,{data:r=[],pending:n}=ce("seasons",t,async a=>t?(await M(kf,{id:t},a)).record?.priceRules.filter(({seasonal:s})=>s):[]);return r.length>0||n?o(Fh,{...e,keys:r}):o("p",{class:"note",children:"The chosen rules have no season with prices of its own."})}function Lh(e){let t=Oh("Season prices",Ax,e);return{...t,typed:(r,n)=>t.typed(Object.fromEntries((r??[]).map(a=>[a.priceRuleId,a.basePriceInCents])),n),read:(r,n)=>Object.entries(t.read(r,n)).map(([a,s])=>({priceRuleId:a,basePriceInCents:s})),words:(r,{catalog:n})=>r.map(({priceRuleId:a,basePriceInCents:s})=>o("div",{children:[o(on,{id:a})," ",n.format.money(s)]}))}}var Vh=e=>Oh("Rates",t=>o(Fh,{...t,keys:t.place.root._columns.map(r=>({id:r,name:Lt(r)}))}),e);var Za=e=>$t(`Each further ${e} (times)`,{empty:"0"}),wp={tileStrategy:ge("A rental takes",{ROUND_UP:Ya.ROUND_UP,CHEAPEST:Ya.CHEAPEST}),priceTiles:tn("Rates",{name:de("Name of the rate",{placeholder:"3 days"}),quantity:mt("Length"),period:ge("Unit",za),multiplier:$t("Times the base price")},{noun:"rate"}),hour:Za("hour"),day:Za("day"),week:Za("week"),month:Za("month"),year:Za("year")},Qh={noun:"rate structure",spec:{name:de("Name"),...wp},load:async(e,t)=>un(await M(Ff,{id:e},t)),blank:async()=>({priceTiles:[{name:"1 day",quantity:1,multiplier:"1"}]}),changes:({id:e,create:t,input:r})=>({priceStructures:[{id:e,create:t,input:r}]}),Form:()=>o(se,{title:"Rates as multiples of a base price",children:[o("p",{class:"note",children:"Many products can share it, each with its own base price: 3 days at 2.5 times, a week at 4."}),o(Oe,{})]}),sample:({id:e})=>({prefers:t=>t.priceStructure?.id===e,tryOn:t=>({productGroups:[{id:t.id,input:{priceType:"STRUCTURE",priceStructureId:e}}]})}),removal:mr};var ln=(...e)=>(t,r)=>e.includes(r.group.priceType),Tx=ln("SIMPLE","RATE_CARD","STRUCTURE","PRIVATE_STRUCTURE"),vp=ln("PRIVATE_STRUCTURE"),$h=(e,{group:t})=>t.productType!=="SALES_ITEM"&&t.priceType!=="RUN_SIZE",Uh=(e,t)=>vp(e,t)&&t._columns.length>0&&!t.group._asMultiples,xp=(e,t)=>vp(e,t)&&!Uh(e,t),Nh=ln("SIMPLE","FIXED","STRUCTURE"),wu={name:de("Name"),sku:de("SKU",{optional:!0}),basePriceInCents:Ke("Price",{empty:0,neededIf:e=>!e.measurePrices?.length,when:Nh}),_tableBase:Ke("Base price",{when:xp}),_table:Vh({when:Uh}),depositInCents:Ke("Deposit",{empty:0}),rates:hu({when:ln("RATE_CARD")}),quantityPrices:bu({when:ln("RUN_SIZE")}),seasonPrices:Lh({when:(e,t)=>$h(e,t)&&t.group.priceRulesetId!==null&&(Nh(e,t)||xp(e,t))}),measurePrices:Su},es={name:de("Group",{optional:!0,hint:"Products of one group share all but their prices."}),productType:ge("It is",dp,{then:(e,{productType:t,priceType:r,_asRental:n})=>t==="RENTAL"?{priceType:"FIXED",_asRental:r}:e==="RENTAL"&&n?{priceType:n,_asRental:null}:{}}),_asRental:At(),priceType:ge("Priced",{SIMPLE:"by the hour, day, week or month",RATE_CARD:"by a rate card",FIXED:"at a fixed price, or by size",RUN_SIZE:"by run size",STRUCTURE:"by a shared rate structure",PRIVATE_STRUCTURE:"by a rate table of the group's own",NONE:"free of charge"}),pricePeriod:ge("The price is for",{DAY:"a day",HOUR:"an hour",WEEK:"a week",MONTH:"a month"},{when:ln("SIMPLE")}),rateStrategy:ge("A rental takes",Ya,{when:ln("RATE_CARD")}),priceStructureId:ft("Rate structure","structure",{when:ln("STRUCTURE")}),betweenRuns:ge("A quantity between two rows",{NO_PRICE:"has no price",NEXT_RUN:"costs as much as the next",INTERPOLATE:"is priced between them"},{when:(e,t)=>ln("RUN_SIZE")(e,t)||t.optionGroups.length+e.sharedOptionGroupIds.length>0}),priceRulesetId:ft("Rules","ruleset",{none:"No rules",when:$h}),minChargeLength:nn("Charge at least",{empty:null,when:Tx}),chargeStep:nn("Charge in steps of",{empty:null,when:ln("SIMPLE"),hint:"Such as 15 minutes of an hour."}),_asMultiples:tt("Edit the table as multiples of a base price",{when:(e,t)=>vp(e,t)&&t._columns.length>0}),priceStructure:Yo("Rate table",wp,{when:xp}),measures:nr("Measures",{name:de("Name of the measure",{placeholder:"width, pages, distance\u2026"}),unit:de("Unit",{optional:!0}),min:$t("At least",{empty:"0"}),max:$t("At most",{empty:null}),step:$t("In steps of",{empty:null}),defaultValue:$t("If not given",{empty:null})},{noun:"measure",hint:"What the customer gives, such as a width, pages or kilometres."}),sharedOptionGroupIds:Br("Shared choices","options"),taxable:tt("Taxed"),taxCategoryId:ft("Tax","tax",{none:"The shop's usual tax",when:e=>e.taxable}),discountable:tt("Discounts, promotions and coupons apply"),showInStore:tt("Shown in the store")},Pp={_groupId:At(),_columns:At(),group:Yo("Group",es),optionGroups:tn("Choices",hp,{noun:"choice",start:bp})},qh={...Pp,product:Yo("Product",wu)};var _x=200;async function xu(e,t){let{record:r,products:n}=await M(Ef,{id:e},t);if(!r)return null;let a=r.priceType==="PRIVATE_STRUCTURE",s=r.optionGroups.filter(({shared:l})=>!l),i={_groupId:e,_columns:[],group:{...r,id:e,priceRulesetId:r.priceRuleset?.id,taxCategoryId:r.taxCategory?.id,priceStructureId:a?null:r.priceStructure?.id,priceStructure:a?r.priceStructure:{},sharedOptionGroupIds:r.optionGroups.filter(({shared:l})=>l).map(l=>l.id)},optionGroups:s},u=[e,...a?[r.priceStructure.id]:[],...s.map(l=>l.id)];return{name:r.name,archived:r.archived,record:i,products:n,historyIds:u.slice(0,_x-1)}}async function Ex(e,t){let r=(await M(Rf,{id:e},t)).priceGrid.columns,n=r.includes("price")?[]:r.filter(s=>s!=="deposit"),[a]=(await M(zs,{id:e,columns:n},t)).priceGrid.rows;return Object.fromEntries(n.map((s,i)=>[s,a?.cells[i]?.amountInCents??null]))}async function Rx(e,t){let{record:r}=await M(_f,{id:e},t),n=r&&await xu(r.productGroup.id,t);if(!r||!n)return null;let a=n.record.group.priceType==="PRIVATE_STRUCTURE",s=a?await Ex(e,t):{},i=["RATE_CARD","RUN_SIZE","NONE"].includes(n.record.group.priceType),u=n.products.totalCount<=1&&n.name===r.name,l={...n.record,_columns:Object.keys(s),group:{...n.record.group,name:u?null:n.name},product:{...r,basePriceInCents:a||i&&r.basePriceInCents===0?null:r.basePriceInCents,_tableBase:a?r.basePriceInCents:null,_table:Object.fromEntries(Object.entries(s).filter(([,c])=>c!==null))}};return{...n,name:r.name,archived:r.archived,record:l,historyIds:[e,...n.historyIds]}}function Bh({whole:e,input:t},r,n){let a=t.optionGroups??[];return{productGroups:[{id:e._groupId,create:r,input:n}],optionGroups:a.filter(({destroy:s})=>!s).map(({id:s,create:i,...u})=>({id:s,create:i,input:u,productGroupId:i&&e._groupId})),archiveIds:a.filter(({destroy:s})=>s).map(({id:s})=>s)}}function Mx(e){let{id:t,create:r,of:n,whole:a,before:s,input:i}=e,u=({group:C,product:D})=>C.name??D.name,l=!!(r&&!n),c=r&&n?e.against(s):i,p=l||u(a)!==u(s)?u(a):void 0,{_tableBase:d}=a.product,m=d===s.product._tableBase?void 0:d,f=a.group.priceType==="RATE_CARD"&&s.product.seasonPrices?.length?[]:void 0,[y,b]=[a.product._table,s.product._table],x=y&&b?a._columns.filter(C=>y[C]!==b[C]):[];return{...Bh({...e,input:c},l,{...c.group,name:p}),products:[{id:t,create:r,productGroupId:r&&a._groupId,input:{basePriceInCents:m,seasonPrices:f,...i.product}}],cells:x.map(C=>({productId:t,column:C,amountInCents:y[C]??null}))}}var Gh=([,e,t,,...r])=>e==="cells"?"product._table":e==="products"?["product",...r].join("."):(e==="optionGroups"?[e,t,...r]:e==="productGroups"?["group",...r]:[]).join("."),Wh=()=>({_groupId:Bt(),_columns:[],group:{taxable:!0,discountable:!0,showInStore:!0}}),Hh={noun:"product",spec:qh,load:Rx,blank:async(e,t)=>e&&(await xu(e,t))?.record||Wh(),changes:Mx,concern:async(e,t,r)=>Cp(e,t??(e.of?await xu(e.of,r):null),r),locate:Gh,Form:Eh,sample:({id:e})=>({item:e}),removal:{...mr,idOf:(e,{record:t,products:r})=>r&&r.totalCount<=1&&t.group.name===null?t._groupId:e}},Kh={noun:"group",spec:{...Pp,group:Yo("Group",{...es,name:de("Name")})},load:xu,blank:async()=>Wh(),changes:e=>Bh({...e,whole:{_groupId:e.id}},!!e.create,e.input.group??{}),concern:(e,t,r)=>Cp(e,t,r,!0),locate:Gh,Form:Rh,sample:({id:e})=>({ofGroup:e}),removal:mr};var Yn=(...e)=>t=>e.includes(t.ruleType),Tp=Yn("RANGE_OF_DAYS","RANGE_OF_DATES"),jh=Yn("EXCLUDE_WEEK_DAYS","EXCLUDE_DATE_RANGE"),Pu=Yn("MIN_CHARGE","NOT_OFFERED"),Dp=Yn("PICKUP_DAY","RETURN_DAY"),Ap=e=>t=>Tp(t)&&t._effect===e,ts=e=>Yn("RANGE_OF_DATES","EXCLUDE_DATE_RANGE")(e)||Pu(e)&&e._window==="DATES",Du=e=>Yn("RANGE_OF_DAYS","EXCLUDE_WEEK_DAYS")(e)||Pu(e)&&e._window==="DAYS",zh={when:ts,otherwise:Sr},vu={when:Du,otherwise:Sr},_p={OVERLAP:"the time inside it",WITHIN:"the time inside it, if the rental covers all of it",SPAN:"rentals that lie wholly inside it"},Yh={STARTS_WITHIN:"rentals that start inside it",STOPS_WITHIN:"rentals that end inside it"},kx={OVERLAP:"rentals that touch it",WITHIN:"rentals that cover all of it",SPAN:_p.SPAN,...Yh},Jh={ruleType:At(),name:de("Name, as customers see it"),_window:ge("When",{ANY:"at any time",DATES:"on some dates",DAYS:"on some weekdays"},{when:Pu,derive:e=>e.from?"DATES":e.fromDay?"DAYS":"ANY"}),from:Mr("First day",zh),till:Mr("Last day",{end:!0,...zh}),repeatsYearly:tt("Every year",{when:ts,otherwise:Ec}),fromDay:Nc("From day",vu),fromTime:Ei("From time",{optional:!0,placeholder:"00:00",...vu}),tillDay:Nc("Until day",vu),tillTime:Ei("Until time",{optional:!0,placeholder:"24:00",...vu}),matchStrategy:ge("Counts",({row:e})=>jh(e)?_p:Pu(e)?kx:{..._p,...Yh},{when:e=>ts(e)||Du(e)}),_effect:ge("Changes the price by",{PERCENT:"a percentage",AMOUNT:"an amount, once",SEASON:"each product's own season price"},{when:Tp,derive:e=>e.seasonal?"SEASON":e.amountInCents!=null?"AMOUNT":"PERCENT"}),value:Dr(it("Percentage",{when:Ap("PERCENT"),otherwise:Sr})),amountInCents:Dr(Ke("Amount",{when:Ap("AMOUNT"),otherwise:Sr})),seasonal:tt("Has season prices",{when:()=>!1,otherwise:e=>e._effect==="SEASON"}),stacked:tt("Also on what the rules above it added",{when:Ap("PERCENT"),otherwise:Ec}),exclusive:tt("Leaves out time that a rule above has claimed in the same way",{when:Tp}),chargeAtMost:nn("Charge at most",{empty:null,when:jh}),appliesWhen:ge("Before or after",{BEFORE:"before",AFTER:"after"},{when:Dp}),time:Ei("Time of day",{when:Dp}),charge:ge("That day",{true:"is charged in full",false:"is free"},{when:Dp}),length:nn("Length",{when:Yn("GRACE","MIN_CHARGE")}),period:ge("Past whole",{DAY:"days",HOUR:"hours"},{when:Yn("GRACE")}),minDuration:nn("Only rentals longer than",{empty:null}),maxDuration:nn("Only rentals shorter than",{empty:null}),minLeadTime:nn("Only if booked further ahead than",{empty:null}),maxLeadTime:nn("Only if booked less far ahead than",{empty:null})},Ep=["minDuration","maxDuration","minLeadTime","maxLeadTime"],Xh=({ruleType:e,charge:t})=>e==="PICKUP_DAY"===t?"BEFORE":"AFTER";var kt=e=>o(Gt,{name:e,inline:!0});function Zh(){let{row:e}=Pr(),[t]=F(()=>Ep.filter(c=>e[c]?.size)),r=ts(e)?o(O,{children:["from ",kt("from")," until ",kt("till")," ",kt("repeatsYearly")]}):Du(e)&&o(O,{children:["from ",kt("fromDay")," ",kt("fromTime")," until ",kt("tillDay")," ",kt("tillTime")]}),n=(c,p)=>o(O,{children:["If it is ",c," ",kt("appliesWhen")," ",kt("time"),", the ",p," day ",kt("charge")]}),a=o(O,{children:["Change the price by ",kt("_effect")," ",kt("value")," ",kt("amountInCents")," ",r]}),s=o(O,{children:["Charge nothing, or at most ",kt("chargeAtMost")," ",r]}),i={RANGE_OF_DAYS:a,RANGE_OF_DATES:a,EXCLUDE_WEEK_DAYS:s,EXCLUDE_DATE_RANGE:s,PICKUP_DAY:n("picked up","first"),RETURN_DAY:n("returned","last"),GRACE:o(O,{children:["Do not charge up to ",kt("length")," past whole ",kt("period")]}),MIN_CHARGE:o(O,{children:["Charge at least ",kt("length")," ",kt("_window")," ",r," ",r&&o(O,{children:["for ",kt("matchStrategy")]})]}),NOT_OFFERED:o(O,{children:["Give no price ",kt("_window")," ",r," ",r&&o(O,{children:["for ",kt("matchStrategy")]})]})},l=[...e.ruleType==="MIN_CHARGE"||e.ruleType==="NOT_OFFERED"?[]:["matchStrategy"],...Ep.filter(c=>!t.includes(c)),"stacked","exclusive"];return o(O,{children:[o(Oe,{only:["name"]}),o("div",{class:"sentence",children:i[e.ruleType]}),e._effect==="SEASON"&&e.ruleType.startsWith("RANGE")&&o("p",{class:"note",children:"Enter those prices in the grid, or in each product. Products with a rate card take none: give them a rule with a percentage."}),t.length>0&&o(Oe,{only:t}),o(po,{title:"More conditions",only:l})]})}var Rp={ruleType:"RANGE_OF_DAYS",fromDay:"MONDAY",tillDay:"SUNDAY"},Mp={fromDay:"SUNDAY",tillDay:"SUNDAY"};function eb(e){let t={from:`${e}-07-01T00:00:00`,till:`${e}-08-31T23:59:59`,repeatsYearly:!0},r={from:`${e}-12-24T00:00:00`,till:`${e}-12-26T23:59:59`,repeatsYearly:!0},n=(a,s,i)=>({title:a,example:s,rules:[{name:a,...i}]});return[n("Weekend counts as one day","Friday noon to Monday 10:00",{ruleType:"EXCLUDE_WEEK_DAYS",chargeAtMost:86400,fromDay:"FRIDAY",fromTime:"12:00",tillDay:"MONDAY",tillTime:"10:00"}),n("High season","20% more in July and August",{ruleType:"RANGE_OF_DATES",value:"20",...t}),n("Season with its own prices","Each product has a price for these dates",{name:"High season",ruleType:"RANGE_OF_DATES",seasonal:!0,exclusive:!0,...t}),n("Weekend surcharge","10% more on Saturday and Sunday",{ruleType:"RANGE_OF_DAYS",fromDay:"SATURDAY",tillDay:"SUNDAY",value:"10"}),n("A late return is free","Up to 30 minutes",{ruleType:"GRACE",length:1800}),{title:"Per night",example:"Check out by 10:00",rules:[{name:"First night",ruleType:"PICKUP_DAY",charge:!0,appliesWhen:"BEFORE",time:"24:00"},{name:"Check-out",ruleType:"RETURN_DAY",charge:!1,appliesWhen:"BEFORE",time:"10:00"},{name:"Late check-out",ruleType:"RETURN_DAY",charge:!0,appliesWhen:"AFTER",time:"10:00"}]},n("An evening pickup is free","After 16:00, the first day is not charged",{ruleType:"PICKUP_DAY",charge:!1,appliesWhen:"AFTER",time:"16:00"}),n("A morning return is free","Before 10:00, the last day is not charged",{ruleType:"RETURN_DAY",charge:!1,appliesWhen:"BEFORE",time:"10:00"}),{title:"Closed on Sundays",example:"No pickups or returns, and the day is free",rules:[{name:"No pickups on Sundays",ruleType:"NOT_OFFERED",matchStrategy:"STARTS_WITHIN",...Mp},{name:"No returns on Sundays",ruleType:"NOT_OFFERED",matchStrategy:"STOPS_WITHIN",...Mp},{name:"Sunday is free",ruleType:"EXCLUDE_WEEK_DAYS",...Mp}]},n("Holidays are free","24 to 26 December are not charged",{ruleType:"EXCLUDE_DATE_RANGE",...r}),n("Closed on some dates","No pickups from 24 to 26 December",{ruleType:"NOT_OFFERED",matchStrategy:"STARTS_WITHIN",...r}),n("A minimum length","At least a week in summer",{ruleType:"MIN_CHARGE",length:7*86400,matchStrategy:"STARTS_WITHIN",...t}),n("Long rentals cost less","10% off past two weeks",{...Rp,value:"-10",stacked:!0,minDuration:14*86400}),n("Early bird","10% off, booked 60 days ahead",{...Rp,value:"-10",stacked:!0,minLeadTime:60*86400}),n("Last minute","15% off within 2 days of the pickup",{...Rp,value:"-15",stacked:!0,maxLeadTime:2*86400}),n("Longer rentals on request","No price past two weeks",{ruleType:"NOT_OFFERED",minDuration:14*86400}),n("Book ahead","No price within 2 days of the pickup",{ruleType:"NOT_OFFERED",maxLeadTime:2*86400})]}var Ox={name:de("Name"),description:de("What it is for",{optional:!0}),priceRules:tn("Rules",Jh,{noun:"rule",hint:"Of two rules that compete, the upper one wins."}),_giveTo:Br("Start using them for these groups","group",{hint:"The grid does this for many products at once."})};function Fx({onChoice:e,onClose:t}){let r=Number(er(Ws(N().timeZone)).slice(0,4));return o(pi,{title:"What should the rule say?",onClose:t,children:o("ul",{class:"choices",children:eb(r).map(({title:n,example:a,rules:s})=>o("li",{children:o("button",{type:"button",onClick:()=>(e(...s),t()),children:[n," ",o("small",{children:a})]})}))})})}function Lx({stored:e}){let t=vt(),r=e?.record.archivedRules??[];return o(O,{children:[o(se,{title:"Ruleset",children:o(Oe,{except:["priceRules"]})}),o("div",{class:"card",children:o(Gt,{name:"priceRules",ordered:!0,Content:Zh,adder:n=>o(Re,{label:"Add a rule",children:a=>o(Fx,{onChoice:n,onClose:a})})})}),r.length>0&&o(se,{title:"Removed rules",children:[o("div",{class:"actions",children:r.map(({id:n,name:a})=>o("button",{type:"button",class:"chip",onClick:()=>t.run(s=>Gr({restoreIds:[n]},"The rule is back.",s)),children:["Restore \u201C",a,"\u201D"]},n))}),o(Pt,{action:t})]})]})}function Vx({id:e,create:t,input:r,whole:n,before:a}){let s=({priceRules:l})=>l.map(c=>c.id),i=!We(s(a),s(n)),u=r.priceRules?.map((l,c)=>l.destroy?l:{...l,position:i?c+1:void 0,...l.charge!==void 0&&{appliesWhen:n.priceRules[c].appliesWhen}});return{priceRulesets:[{id:e,create:t,input:{...r,priceRules:u}}],productGroups:n._giveTo.map(l=>({id:l,input:{priceRulesetId:e}}))}}var tb={noun:"ruleset",spec:Ox,async load(e,t){let{record:r}=await M(Of,{id:e},t);if(!r)return null;let n=r.priceRules.map(a=>({...a,appliesWhen:a.appliesWhen??Xh(a)}));return{name:r.name,archived:r.archived,record:{...r,priceRules:n}}},blank:async()=>({}),changes:Vx,locate:([,e])=>e==="productGroups"?"_giveTo":void 0,Form:Lx,sample:({id:e})=>({prefers:t=>t.priceRuleset?.id===e,tryOn:t=>({productGroups:[{id:t.id,input:{priceRulesetId:e}}]})}),removal:{...mr,effect:"Products that used it are now priced without these rules."}};var Qx=new Intl.DisplayNames("en",{type:"currency"}),nb=({catalog:e})=>Object.fromEntries(e.knownCurrencies.map(({code:t})=>[t,`${t}: ${Qx.of(t)}`])),Nx=new Intl.DisplayNames("en",{type:"language"}),$x="en-US en-GB en-AU en-CA en-IE en-IN en-NZ en-ZA de-DE de-AT de-CH fr-FR fr-BE fr-CA fr-CH es-ES es-MX nl-NL nl-BE it-IT pt-PT pt-BR pl-PL sv-SE da-DK nb-NO fi-FI cs-CZ ja-JP",Ux={...de("Language and country",{suggest:()=>$x.split(" "),hint:"How amounts and dates are written, and the language of quotes."}),understood(e){try{return Nx.of(e.trim())}catch{return}}},kp={sellerName:de("Name of the shop",{optional:!0}),currency:ge("Currency",nb),timeZone:ge("Time zone",()=>Object.fromEntries(["UTC",...Intl.supportedValuesOf("timeZone")].map(e=>[e,e.replaceAll("_"," ")]))),locale:Ux,taxMode:ge("Your prices are",{EXCLUSIVE:"before tax",INCLUSIVE:"with tax"})},qx={...kp,defaultTaxCategoryId:ft("The usual tax","tax",{none:"No tax"}),sellerAddress:de("Address",{optional:!0,lines:3}),quoteTerms:de("Terms at the end of a quote",{optional:!0,lines:3}),currencies:nr("Other currencies on offer",{code:ge("Currency",nb),exchangeRate:$t("Units for one of yours"),...ua({currency:({outer:e})=>e?.code})},{noun:"currency",start:{code:"EUR"},hint:"The rates are yours to keep up to date."}),instalments:ji()},ob={noun:"settings",spec:qx,async load(e,t){let{settings:r}=await M(Bf,{},t);return{name:"Settings",record:{...r,defaultTaxCategoryId:r.defaultTaxCategory?.id}}},changes:({input:e})=>({settings:e}),Form:()=>o(O,{children:[o(se,{title:"The shop",children:o(Oe,{except:["currencies","instalments"]})}),o(se,{title:"Currencies",children:o(Oe,{only:["currencies"]})}),o(se,{title:"Payment",children:o(Oe,{only:["instalments"]})})]}),sample:()=>({quote:{}})},rb=nr("Rates",{name:de("Name of the tax",{placeholder:"VAT"}),percentage:it("Percentage"),compound:tt("Also on the other taxes")},{noun:"rate"}),Bx={name:de("Name",{placeholder:"Standard, reduced\u2026"}),taxRates:rb,regionalRates:nr("Other rates by region",{region:de("Region"),taxRates:{...rb,hint:"With none, the region has no tax."}},{noun:"region"})},ab={noun:"tax category",spec:Bx,async load(e,t){let r=(await M(qf,{},t)).taxCategories.find(n=>n.id===e);return r?{name:r.name,record:r}:null},blank:async()=>({taxRates:[{}]}),changes:({id:e,create:t,input:r})=>({taxCategories:[{id:e,create:t,input:r}]}),concern({whole:e}){let r=[e,...e.regionalRates].flatMap(n=>n.taxRates).find(({percentage:n})=>/^\d{3}/.test(n));return r&&`${r.name} is ${r.percentage}%, so the tax is at least as much as the price.`},Form:Fr("The taxes on one kind of goods"),sample:({id:e})=>({quote:{},prefers:t=>t.taxCategory?.id===e,tryOn:t=>({productGroups:[{id:t.id,input:{taxCategoryId:e}}]})})};var Ar={product:Hh,group:Kh,bundle:fh,ruleset:tb,structure:Qh,options:Ih,list:Ph,entry:gp,fee:wh,promotion:xh,coupon:vh,tax:ab,settings:ob},sb=(e="")=>Object.hasOwn(Ar,e);function Au(e,t){let r=n=>n!==null&&t.formatIn(e.currency).money(n);return{what:Lt(e.detail??""),old:r(e.oldPriceInCents),new:r(e.newPriceInCents)}}function ca({lines:e,heads:t=["Old","New"]}){return o("table",{class:"old-and-new",children:[o("thead",{children:o("tr",{children:[o("th",{children:"What"}),o("th",{children:t[0]}),o("th",{children:t[1]})]})}),o("tbody",{children:e.map(r=>o("tr",{children:[o("th",{scope:"row",children:r.what}),o("td",{children:r.old}),o("td",{children:r.new})]}))})]})}var Op={product:"product","product group":"group",bundle:"bundle",ruleset:"ruleset","price structure":"structure","option group":"options","price list":"list","price list entry":"entry",fee:"fee",promotion:"promotion",coupon:"coupon","tax category":"tax",settings:"settings"},Gx={...Object.fromEntries(Object.entries(Op).map(([e,t])=>[e,Ar[t].spec])),product:{...wu,productGroupId:ft("Group","group")},"product group":{...es,name:wu.name},"option group":{...Ar.options.spec,productGroupId:ft("Group","group")}},Wx=["privateStructureId","priceStructureType","priceListId","ruleType"];function ib(e,t){let r=e.prices.map(a=>{let s=Au(a,t);return a.name===e.name?s:{...s,what:o(O,{children:[a.name," \xB7 ",s.what]})}}),n=e.fields.flatMap(({path:a,...s})=>{let[,i,u,l]=/^([^.]+)(?:\.(.+)\.([^.]+))?$/s.exec(a)??[],[c,p]=[s.before,s.after].map(w=>w===null?null:JSON.parse(w)),d=l??i,m=w=>su(w)||w===!1||w===0||w==="0",f=c===null||p===null;if(e.pricedFields.includes(i)||Wx.includes(d)||f&&m(c??p)&&e.action!=="UPDATE"||f&&u&&m(c??p))return[];let y=Gx[e.kind]?.[i],b=y&&rr(y)&&l?y.spec[l]:y,x=w=>d==="archivedAt"?w?"yes":"no":w===null&&(e.action!=="UPDATE"||u)?null:b?o(Ha,{field:b,value:w,place:{catalog:t,row:{},root:{}}}):String(w??""),C=b?.label||(d==="archivedAt"?"Archived":Lt(Jl(d))),D=e.fields.find(w=>w.path===`${i}.${u}.name`),I=D?JSON.parse(D.after??D.before):y&&rr(y)&&u&&o(on,{id:u,otherwise:Lt(y.noun)});return[{what:I&&d!=="name"?o(O,{children:[I," \xB7 ",C]}):C,old:x(c),new:x(p)}]});return[...r,...n]}var Hx={CREATE:"New",UPDATE:"Changed",DELETE:"Deleted"};function rs({change:e,heads:t,more:r,children:n}){let a=N(),{recordId:s,name:i,action:u,problem:l}=e,c=Op[e.kind],p=c==="options"||c==="structure",d=ce("name",p&&s,async b=>p?ep(s,b):null).data?.ownerId,m=!c||c==="settings"?"":d?c==="options"?"choice":"rate table":Ar[c].noun,f=d?{kind:"group",id:d}:{kind:c,id:s},y=ib(e,a);return o("li",{class:"change",children:[o("div",{class:"actions",children:[o("span",{class:u==="CREATE"?"badge accepted":"badge",children:[Hx[u]," ",m]}),o("strong",{children:a.admin&&u!=="DELETE"?o("a",{href:J("edit",{...f,...r}),children:i}):i}),n]}),l&&o("p",{class:"problem",children:dt(qt(l))}),y.length>0&&o(ca,{lines:y,heads:t})]})}function Tu({recordIds:e,item:t}){let[r,n]=F(1),a={number:r,size:e?5:Tt},s=ce("revisions",[e,a],i=>M(hf,{recordIds:e,page:a},Je(i)));return o(pe,{answer:s,children:({revisions:{nodes:i,totalCount:u}})=>o(O,{children:[u===0&&o("p",{class:"note",children:"Nothing has gone live yet. Each change that does is listed here, and can be undone."}),o("ul",{class:"revisions",children:i.map(l=>o(Kx,{revision:l,recordIds:e,item:t},l.number))}),o(Wt,{page:r,size:a.size,total:u,onPage:n})]})})}var ub=(e,t)=>J("price",{item:e,asOf:String(t),draft:void 0});function Kx({revision:e,recordIds:t,item:r}){let{number:n,createdAt:a,author:s,first:i}=e,u=i.totalCount>1&&i.totalCount===i.nodes.length?i.nodes.map(({name:y})=>y):[],l=qt(e.summary)+(u.length>0?`: ${[...new Set(u)].join(", ")}`:""),{admin:c,format:p}=N(),d=Ft().scope.draft!==void 0,[m,f]=F(!1);return o("li",{class:"stack",children:[o("div",{class:"actions",children:[o("div",{class:"grows",children:[l,o("small",{class:"below",children:["No. ",n," \xB7 ",p.fullDateTime(a)," \xB7 ",s?`by ${s}`:"without a key"]})]}),r&&o("a",{href:ub(r,n),children:"The price then"}),o("button",{class:"button","aria-expanded":m,onClick:()=>f(!m),children:"Details"}),c&&!d&&o(Re,{label:"Undo\u2026",children:y=>o(gt,{title:`Undo change no. ${n}?`,button:"Undo it",act:b=>ec(n,b),onClose:y,children:[o("p",{children:l}),o("p",{children:"All of that goes back to what it was, in the live prices. What it added is archived."})]})})]}),m&&o(jx,{number:n,recordIds:t})]})}function jx({number:e,recordIds:t}){let[r,n]=F(1),a={number:e,recordIds:t,page:{number:r,size:Tt}},s=ce("revision",a,i=>M(bf,a,Je(i)));return o(pe,{answer:s,children:({revision:i})=>o(O,{children:[o("ul",{class:"stack",children:i?.changes.nodes.map(u=>o(rs,{change:u,children:["product","bundle"].includes(u.kind)&&u.action==="UPDATE"&&o("a",{href:ub(u.recordId,e-1),children:"The price before"})},u.recordId))}),o(Wt,{page:r,total:i?.changes.totalCount??0,onPage:n})]})})}var Io={product:["Products","What you rent out or sell. Add one here, or upload a sheet of them."],group:["Groups","Products that are priced in the same way, such as the sizes of one bike."],bundle:["Bundles","Products that are offered together, each with a discount if you like."],ruleset:["Rules","Weekends, seasons, late returns and closing days, for any number of products."],structure:["Rate structures","Rates as multiples of a base price, which many products can share."],options:["Shared choices","Options that any product may offer, such as a rush charge."],list:["Price lists","Other prices for trade customers, for a sale, from some quantity, or in another currency."],fee:["Fees","Charges on a whole order: delivery, a damage waiver, a minimum order."],promotion:["Promotions","Reductions that need no code, such as 10% off large orders."],coupon:["Coupons","Codes that take something off a quote."],tax:["Tax","The taxes on each kind of goods. Choose the usual one under Settings."]},lb=(e="")=>Object.hasOwn(Io,e);function pa({current:e,children:t}){let r=[...Object.entries(Io).map(([a,[s]])=>[a,s,J("catalog",{kind:a})]),["settings","Settings and currencies",J("edit",{kind:"settings"})],["webhooks","Webhooks",J("webhooks")]],n=Z(null);return ue(()=>n.current.querySelector("[aria-current]")?.scrollIntoView({block:"nearest",inline:"center"}),[e]),o("div",{class:"sections",children:[o("nav",{ref:n,"aria-label":"The catalog",children:r.map(([a,s,i])=>o("a",{href:i,"aria-current":a===e?"page":void 0,children:s}))}),o("main",{class:"stack",children:t})]})}function cb({params:e}){let t=sb(e.kind)?e.kind:"product",r=N().id,n=t==="settings"?r:e.id;return o(pa,{current:t==="entry"?"list":t,children:n?o(Yx,{name:t,id:n,params:e},`${t} ${n}`):o(zx,{name:t,params:e},`${t} ${e.of}`)})}function zx({name:e,params:t}){let r=Ar[e],n=`${e}.new.${t.of??""}.`,a=yn(),[s]=F(()=>t.new??_y(a(n))??Bt());ue(()=>Ae({new:s}),[t.new]);let i=ce("blank",[e,t.of],async u=>({blank:await r.blank(t.of,u),stored:await r.load(s,u)??void 0}));return o(O,{children:[o(Qe,{title:`New ${r.noun}`}),o(pe,{answer:i,keepsStale:!0,children:({blank:u,stored:l})=>o(Ka,{kind:r,id:s,blank:u,stored:l,params:t,name:n+s,nameOnceSaved:c=>`${e}.${c}`,onSaved:pb(t)})})]})}var pb=e=>t=>location.replace(J("edit",{...e,id:t,of:void 0,new:void 0}));function Yx({name:e,id:t,params:r}){let n=Ar[e],a=ce("record",[e,t],s=>n.load(t,s));return o(pe,{answer:a,keepsStale:!0,children:s=>{if(!s)return o(O,{children:[o(Qe,{title:`No such ${n.noun}`}),o(Fe,{title:"It is not in this catalog",children:"It may have been deleted, or exist only in a draft. The history says what became of it."})]});let i=n.parent?.(s.record),u=(e==="product"||e==="bundle")&&!s.archived,l=o(O,{children:[i&&o("a",{href:J("edit",i),children:"Its price list"}),u&&o("a",{href:J("price",{item:t}),children:"Its prices"}),o(Jx,{kind:n,id:t,stored:s,after:i?J("edit",i):J("catalog",{kind:e})})]});return o(O,{children:[o(Qe,{title:s.name,aside:l,children:s.archived&&o("span",{class:"badge warning",children:"Archived: restore it to change it"})}),o(Ka,{kind:n,id:t,stored:s,params:r,name:`${e}.${t}`,nameOnceSaved:c=>`${e}.${c}`,onSaved:pb(r)}),o(se,{title:"History",children:o(Tu,{recordIds:s.historyIds??[t],item:u?t:void 0})})]})}})}function Jx({kind:{removal:e,noun:t},id:r,stored:n,after:a}){let s=vt();if(!e)return null;let i=[e.idOf?.(r,n)??r];if(e.verb==="Archive"){let[u,l,c]=n.archived?["Restore",{restoreIds:i},"Restored."]:["Archive",{archiveIds:i},`Archived. ${e.effect??""}`];return o(O,{children:[o("button",{class:"button",onClick:Xe(()=>s.run(p=>Gr(l,c,p))),children:u}),o(Pt,{action:s})]})}return o(Re,{label:"Delete",children:u=>o(gt,{title:`Delete this ${t}?`,button:"Delete",onClose:u,act:async l=>{await Gr(e.changes?.(n)??{archiveIds:i},"Deleted.",l),location.hash=a},children:o("p",{children:["\u201C",n.name,"\u201D has no archive. Only the history can bring it back."]})})})}function db({params:e}){let t=lb(e.kind)?e.kind:"product",r=o("a",{class:"button primary",href:J("edit",{kind:t}),children:["New ",Ar[t].noun]});return o(pa,{current:t,children:[o(Qe,{title:Io[t][0],aside:r}),o(Xx,{kind:t,params:e},t)]})}function Xx({kind:e,params:t}){let r=N(),n=Hn(t),a={search:t.q??"",archived:t.archived!==void 0,page:n.page},s=ce("records",[e,a],u=>Yi(e,a,r,u)),i=a.search?o(Fe,{title:`Nothing matches \u201C${a.search}\u201D`,children:"Try a part of the name."}):a.archived?o(Fe,{title:"Nothing is archived",children:"What you archive waits here, and can be restored."}):o(Fe,{title:"None yet",children:[Io[e][1]," Start with \u201CNew ",Ar[e].noun,"\u201D."]});return o(O,{children:[o("div",{class:"toolbar",children:[o($o,{label:`Search the ${Io[e][0].toLowerCase()}`,params:t}),Ar[e].removal?.verb==="Archive"&&o(Fn,{on:a.archived,onChange:u=>Ae({archived:u?"1":void 0,page:void 0}),children:"Archived"})]}),o(pe,{answer:s,children:({rows:u,total:l})=>l===0?i:o(O,{children:[o("ul",{class:"card choices","aria-label":Io[e][0],children:u.map(({id:c,name:p,detail:d})=>o("li",{children:o("a",{href:J("edit",{kind:e,id:c}),children:[p," ",o("small",{children:d})]})},c))}),o(Wt,{...n,total:l})]})})]})}var Zx={OPEN:"open",SCHEDULED:"warning",PUBLISHED:"accepted",FAILED:"warning",DISCARDED:""};function _u({draft:{status:e,publishAt:t}}){let{format:r}=N(),n={OPEN:"Open",SCHEDULED:`Goes live ${t&&r.fullDateTime(t)}`,PUBLISHED:"Published",FAILED:"Could not be published",DISCARDED:"Discarded"};return o("span",{class:`badge ${Zx[e]}`,children:n[e]})}function mb({params:e}){let t=Hn(e),r={number:t.page,size:Tt},n=ce("drafts",r,s=>M(Bm,{page:r},Je(s)));return o("main",{class:"page",children:[o(Qe,{title:"Drafts",aside:o(Re,{class:"button primary",label:"Start a draft",children:s=>o(qo,{onClose:s,onMade:i=>location.hash=J("grid",{draft:i})})})}),o(pe,{answer:n,children:({drafts:{nodes:s,totalCount:i}})=>i===0?o(Fe,{title:"No drafts yet",children:"Start one to prepare next year's prices, look them over, and have them go live on a date."}):o(O,{children:[o("ul",{class:"card choices",children:s.map(u=>o("li",{children:o("a",{href:J("review",{id:u.id}),children:[u.name," ",o(_u,{draft:u})," ",o("small",{children:ke(u.changes.totalCount,"changed record")})]})},u.id))}),o(Wt,{...t,total:i})]})})]})}var fb=100;async function Eu(e,t,r,n,a){let s=[];for(let i=0;i<n.length;i+=fb){let u=n.slice(i,i+fb).map((d,m)=>[r+m,d]),l=u.map(([d])=>d),{data:c,errors:p=[]}=await Ql(ev(e.toString(),r,l),{...t,...Object.fromEntries(u)},a);if(!c||p.some(kn))throw new He(p);s.push(...l.map(d=>c[d]??null))}return s}function ev(e,t,r){let n=e.indexOf("{"),a=e.slice(0,n).replace(new RegExp(`\\$${t}(: [\\w!]+)`),(u,l)=>r.map(c=>`$${c}${l}`).join(", ")),s=e.slice(n+1,e.lastIndexOf("}")),i=new RegExp(`\\$${t}\\b`,"g");return`${a}{${r.map(u=>`${u}:${s.replace(i,()=>`$${u}`)}`).join("")}}`}async function yb(e,t){let r=await Eu(mf,{},"id",e,t);return new Map(r.flatMap(n=>n?[[n.id,tv(n)]]:[]))}function tv(e){return{groups:e.customerGroups.find(t=>!t.includes(",")),currency:e.currency??void 0,at:rv(e)}}function rv({validFrom:e,validTill:t}){if(e&&Date.parse(e)>Date.now())return er(et(e));if(t&&Date.parse(t)<=Date.now())return er(et(t)-60)}var gb={LONGER_IS_CHEAPER:"Longer is cheaper",FREE_EXTRA_TIME:"Extra time is free",EMPTY_STRUCTURE:"Empty price structure",RULE_NEVER_APPLIES:"Rule never applies",CAN_BE_FREE:"Can be rented for free",RUN_SIZE_WITHOUT_PRICE:"Run size without a price",MORE_IS_CHEAPER:"More is cheaper",PRICE_LIST_NEVER_WINS:"Price list never wins",ABOVE_REGULAR_PRICE:"Above the regular price"},hb=({kind:e,subjectId:t,itemId:r})=>e==="EMPTY_STRUCTURE"&&t===r,nv=e=>hb(e)?"Empty rate card":gb[e.kind];function ov(e,t,r){let n={...oy,...r,item:t,fill:"1"};if(hb(e))return J("price",n);switch(e.kind){case"LONGER_IS_CHEAPER":case"FREE_EXTRA_TIME":case"EMPTY_STRUCTURE":return J("plot",{...n,case:e.chargeLengths.join()||void 0});case"MORE_IS_CHEAPER":return J("quantity",{...n,case:e.quantities.join(),bare:"1"});case"RUN_SIZE_WITHOUT_PRICE":return J("price",{...n,quantity:e.quantities[0]?.toString(),options:e.subjectId});case"PRICE_LIST_NEVER_WINS":case"ABOVE_REGULAR_PRICE":{let a=e.quantities[0]?.toString();return J("price",{...n,quantity:a,length:String(86400)})}case"RULE_NEVER_APPLIES":case"CAN_BE_FREE":{let[a,s]=[e.from,e.till].map(i=>i?er(et(i)):void 0);return J("price",{...n,from:a,till:s})}}}function bb(){return o("main",{class:"page",children:[o(Qe,{title:"Findings",children:"Likely pricing mistakes, each with a case that shows it."}),o(sv,{})]})}async function av(e){let{catalogFindings:t}=await M(df,{},e),r=t.filter(({kind:n})=>n==="ABOVE_REGULAR_PRICE").map(({subjectId:n})=>n);return{catalogFindings:t,buyers:await yb(r,e)}}function sv(){let e=ce("findings",null,av);return o(pe,{answer:e,children:({catalogFindings:t,buyers:r})=>t.length===0?o(Fe,{title:"No mistakes found",children:["Structures, rate cards, rules, run sizes, options and price lists were checked for all"," ",Object.keys(gb).length," kinds."]}):o(Fp,{findings:t,buyers:r})})}function Fp({findings:e,buyers:t,more:r}){let{withAmounts:n}=N();return o("ul",{class:"findings",children:e.map(a=>o("li",{class:"card",children:[o("div",{children:[o("span",{class:"badge warning",children:nv(a)}),o("h2",{children:a.subjectName}),o("p",{children:n(qt(a.description))})]}),a.itemId?o("a",{class:"button",href:ov(a,a.itemId,{...t?.get(a.subjectId),...r}),children:"Show the case"}):a.kind!=="PRICE_LIST_NEVER_WINS"&&o("span",{class:"note",children:"No product uses it yet"})]}))})}function Ir({title:e,button:t,spec:r,start:n={},act:a,onClose:s,children:i}){let[u]=F(r),l=Bn(u,dr(u,n,N())),[c,p]=F(),d=JSON.stringify(l.values),[m]=F(d);return ue(()=>{let y=b=>d!==m&&b.preventDefault();return addEventListener("beforeunload",y),()=>removeEventListener("beforeunload",y)},[d]),o(gt,{title:e,button:t,onClose:s,act:async y=>{if(p({of:d}),l.unreadable.size>0)return!1;try{return await a(l.input,y)}catch(b){let{placed:x,leftOver:C}=Zo(He.of(b),l,D=>D.filter(I=>I!=="input").join("."));if(p({of:d,placed:x}),C.length>0)throw new He(C);return!1}},children:[i,o(Gn,{typed:l,refused:c?.of===d?c.placed:void 0,showAll:c!==void 0,children:o(Oe,{})})]})}function Sb({draft:e,hasConflicts:t}){let{id:r,name:n,status:a,version:s}=e,{timeZone:i,draft:u}=N(),l=vt(),c=()=>u?.id===r&&Ae({draft:void 0}),p=async({at:f,overwrite:y=!1},b)=>{if(f&&f.replace(" ","T")<=so(i,Date.now()))throw new Error("That time has passed. Choose a later one, or publish now.");let{draft:x}=await M(ei,{id:r},Je(b));if(x?.version!==s)throw new Error("The draft has changed since you opened this. Cancel, and look it over again.");let{publishDraft:C}=await M(Km,{id:r,at:f,overwrite:y},Je(b));Dt({text:C.status==="SCHEDULED"?"Scheduled.":"Published.",revision:C.revision??void 0}),c()},d=t?{overwrite:tt("Let the draft win where the live prices have changed too")}:{},m=async f=>{await M(zm,{id:r},Je(f)),c()};return o("div",{class:"save-bar",children:[o(Pt,{action:l}),o("div",{class:"actions",children:[a==="SCHEDULED"?o("button",{class:"button",onClick:()=>l.run(f=>M(jm,{id:r},Je(f))),children:"Take it off the schedule"}):o(Re,{class:"button primary",label:"Publish on a date\u2026",children:f=>o(Ir,{title:`When does \u201C${n}\u201D go live?`,button:"Schedule it",spec:{at:Mr("Goes live on"),...d},act:p,onClose:f,children:o("p",{children:["A date alone means midnight at its start, in ",i.replaceAll("_"," "),". Orders that are placed from then on get these prices."]})})}),o(Re,{label:"Publish now\u2026",children:f=>o(Ir,{title:`Publish \u201C${n}\u201D now?`,button:"Publish",spec:d,act:p,onClose:f,children:o("p",{children:"Customers get these prices at once. Saved quotes keep theirs."})})}),u?.id!==r&&a!=="SCHEDULED"&&o("a",{class:"button",href:J("grid",{draft:r}),children:"Work in it"}),o(Re,{label:"Discard\u2026",children:f=>o(gt,{title:`Discard \u201C${n}\u201D?`,button:"Discard the draft",act:m,onClose:f,children:o("p",{children:"Its changes will never go live. This cannot be undone."})})})]})]})}var Ib=["Live","Draft"];function Cb({params:{id:e=""}}){let t=ce("review",e,r=>M(Gm,{id:e},Je(r)));return o("main",{class:"page",children:o(pe,{answer:t,keepsStale:!0,children:({draft:r})=>r?o(iv,{draft:r},r.id):o(Fe,{title:"There is no such draft",children:"The link may be incomplete, or meant for another server."})})})}function iv({draft:e}){let{id:t,status:r,conflicts:n}=e,a=r==="PUBLISHED"||r==="DISCARDED",s={...Ft(),scope:a?{}:{draft:t},draftVersion:e.version};return o(mn.Provider,{value:s,children:[o(Qe,{title:e.name,children:o(_u,{draft:e})}),e.failure&&r==="FAILED"&&o(Vt,{children:["It did not go live at its time. ",dt(qt(e.failure))]}),n.totalCount>0&&o(se,{title:"Conflicts",children:[o("p",{children:["These were changed live since the draft changed them, and none of the draft can go live until that is settled. ",r==="SCHEDULED"&&"First take it off the schedule. ","Take each out of the draft, edit it again, or let the draft win when you publish."]}),o("ul",{class:"stack",children:n.nodes.map(i=>o(wb,{draft:e,change:i},i.recordId))}),n.totalCount>n.nodes.length&&o("p",{class:"note",children:["And ",n.totalCount-n.nodes.length," more."]})]}),o(uv,{draft:e,isOver:a}),!a&&o(lv,{id:t}),!a&&o(Sb,{draft:e,hasConflicts:n.totalCount>0})]})}function wb({draft:{id:e,status:t},change:r}){return o(rs,{change:r,heads:Ib,more:{draft:e},children:t!=="SCHEDULED"&&o(Re,{class:"button end",label:"Take out\u2026",name:`Take out ${r.name}`,children:n=>o(gt,{title:`Take \u201C${r.name}\u201D out of the draft?`,button:"Take it out",onClose:n,act:a=>M(Ym,{id:e,recordId:r.recordId},Je(a)),children:o("p",{children:"What the draft says about it is lost, and it stays as it is live."})})})})}function uv({draft:e,isOver:t}){let[r,n]=F(1),a={id:e.id,page:{number:r,size:Tt}},s=ce("draft changes",a,i=>M(Wm,a,Je(i)));return o(se,{title:"What it changes",children:[e.changes.totalCount===0&&o("p",{class:"note",children:["Nothing."," ",!t&&o(O,{children:["Change prices in ",o("a",{href:J("grid",{draft:e.id}),children:"the grid"}),", or"," ",o("a",{href:J("upload",{draft:e.id}),children:"upload a sheet"}),"."]})]}),o(pe,{answer:s,children:i=>o(O,{children:[o("ul",{class:"stack",children:i.draft?.changes.nodes.map(u=>t?o(rs,{change:u},u.recordId):o(wb,{draft:e,change:u},u.recordId))}),o(Wt,{page:r,total:i.draft?.changes.totalCount??0,onPage:n})]})})]})}function lv({id:e}){let{formatIn:t}=N(),r=ce("draft effects",e,n=>M(Hm,{id:e},Je(n)));return o(pe,{answer:r,children:({draft:n})=>n&&o(O,{children:[o(se,{title:"New findings",children:[n.newFindings.length===0?o("p",{class:"note",children:"It adds no likely pricing mistake."}):o(Fp,{findings:n.newFindings.slice(0,Tt),more:{draft:e}}),n.newFindings.length>Tt&&o("a",{href:J("findings",{draft:e}),children:["See all ",n.newFindings.length]})]}),o(se,{title:"What recent quotes would cost",children:[o("p",{class:"note",children:n.quoteEffects.length===0?"No quote has been saved yet.":"Priced again today, without their coupons. The quotes themselves do not change."}),n.quoteEffects.length>0&&o(ca,{heads:Ib,lines:n.quoteEffects.map(({quote:a,liveTotalInCents:s,draftTotalInCents:i,problem:u})=>{let l=p=>p===null?"No price":t(a.calculation.currency).money(p);return{what:o(O,{children:["Quote ",a.number," ",o("small",{children:a.customerName})," ",u&&o("small",{class:"below",children:dt(qt(u.replace(/^[\w.[\]]+: /,"")))})]}),old:l(s),new:l(i)}})})]})]})})}var Np=wd(Qp(),1);var Ru=1e4;function xb(e,t){let r=e.map((a,s)=>({name:a,index:s,title:Lt(a.replace(/^in /,""))})),n=r.filter(({name:a})=>a!=="deposit"&&!a.startsWith("in "));return[...r,...t?n.map(a=>({...a,title:`${t.name}: ${a.name}`,listId:t.id,currency:t.currency})):[]]}var Mu=(e,t)=>JSON.stringify([e.product.id,t.name,t.listId]),wn=(e,t)=>(t.listId?e.listCells:e.cells)[t.index],Cr=({text:e,column:t},r)=>e.trim()===""?null:ea(e,r.formatIn(t.currency));function ns(e,t,r,n){let a=wn(e,t).amountInCents;return r[Mu(e,t)]?.text??(a===null?"":n.formatIn(t.currency).typedMoney(a))}function os(e,t,r){let n={...e};for(let{row:a,column:s,text:i}of t){let[u,l]=[Mu(a,s),wn(a,s).amountInCents],{index:c,...p}=s;Cr({text:i,column:s},r)===l?delete n[u]:n[u]={...e[u]??{productId:a.product.id,product:a.product.name,column:p,was:l},text:i}}return n}var vb=(e,t)=>({productId:e.productId,column:e.column.name,priceListId:e.column.listId,amountInCents:Cr(e,t),wasInCents:e.was});var Tr=3,Pb=(e,t)=>({top:Math.min(e.rowIdx,t.rowIdx),bottom:Math.max(e.rowIdx,t.rowIdx),left:Math.min(e.idx,t.idx),right:Math.max(e.idx,t.idx)}),Db=({top:e,bottom:t,left:r,right:n},{rowIdx:a,idx:s})=>a>=e&&a<=t&&s>=r&&s<=n,Ab=e=>new Error(`One save takes at most ${e.format.number(Ru)} cells. Select fewer, change every price with \u201CRaise or lower\u201D, or upload a sheet.`);async function $p({catalog:e,rows:t},{top:r,bottom:n}){if(n-r>=Ru)throw Ab(e);return t.between(r,n)}async function as(e,t){return(await $p(e,t)).flatMap((r,n)=>e.columns.flatMap((a,s)=>{let i=s+Tr-t.left;return i<0||s+Tr>t.right?[]:{row:r,column:a,down:n,across:i,text:ns(r,a,e.editing.edits,e.catalog),editable:wn(r,a).editable}}))}function ss({editing:e,catalog:t},r){if(Object.keys(os(e.edits,r,t)).length>Ru)throw Ab(t);e.change(n=>os(n,r,t))}async function Up(e,t){ss(e,(await as(e,t)).filter(({editable:r})=>r).map(r=>({...r,text:""})))}async function ku(e,t){let r=await as(e,{...t,top:Math.max(0,Math.min(t.top,t.bottom-1))}),n=new Map(r.filter(({down:a})=>a===0).map(({across:a,text:s})=>[a,s]));ss(e,r.filter(({editable:a})=>a).map(a=>({...a,text:n.get(a.across)})))}async function Tb(e,t,r){let n=Np.default.parse(r.replace(/\r?\n$/,""),{delimiter:"	"}).data,a=n.reduce((d,m)=>Math.max(d,m.length),0);if(a===0)return;let s=n.length*a===1,i=s?t:{...t,bottom:Math.min(t.top+n.length,e.total)-1,right:t.left+a-1},l=(await as(e,i)).map(d=>({...d,was:d.text,text:(s?n[0][0]:n[d.down][d.across])?.trim()??d.text})).filter(d=>d.editable||Cr(d,e.catalog)===Cr({...d,text:d.was},e.catalog));ss(e,l.filter(({editable:d})=>d));let c=n.flatMap(d=>d.filter((m,f)=>m.trim()&&f+i.left>=Tr)),p=s?+(l.length===0):c.length-l.filter(({text:d,down:m,across:f})=>d&&n[m][f]!==void 0).length;if(p>0)throw new Error(`${ke(p,"pasted value")} had no cell that can be changed, and ${p===1?"was":"were"} left out.`)}function _b({catalog:e,columns:t,rows:r,editing:n},{top:a,bottom:s,left:i,right:u}){let l=[];for(let c=a;c<=s;c++){let p=r.at(c);if(!p)return;let d=t.map(m=>ns(p,m,n.edits,e));l.push([p.product.name,p.product.sku??"",p.way,...d].slice(i,u+1))}return Np.default.unparse(l,{delimiter:"	",escapeFormulae:!0})}var qp="grid",cv=100;function Eb(){let e=yn()(qp),[t,r]=F(()=>Yt(e)??{}),n=Z({now:t,done:[],undone:[]}).current,a=l=>r(n.now=l),s=l=>{a(l),ur(e,Object.keys(l).length>0?l:void 0)},i=()=>[n.done,n.undone]=[[],[]];di(e,l=>(i(),a(l??{})));let u=(l,c)=>{l.length!==0&&(c.push(n.now),s(l.pop()))};return{edits:t,canUndo:n.done.length>0,change(l,c=!1){c||([n.done,n.undone]=[[...n.done.slice(1-cv),n.now],[]]),s(l(n.now))},undo:()=>u(n.done,n.undone),redo:()=>u(n.undone,n.done),settle(l,c){i();let p=Object.entries(n.now).filter(([d,{text:m}])=>l[d]?.text!==m);s(Object.fromEntries(p.map(([d,m])=>[d,l[d]?{...m,was:c(d)}:m])))}}}var Bp=4;function Rb({edits:e,settle:t}){let r=N(),n=vt(),a=Object.keys(e).filter(f=>Cr(e[f],r)!==void 0),s=a.length>0?{cells:a.map(f=>vb(e[f],r))}:void 0,i=ce("check",s,async f=>(s&&await M(Ks,{},dn(f,{changes:s})),s)),u=Z();!i.pending&&!i.failure&&(u.current=i.data);let l=new Map,c=new Set;for(let[f,y]of Object.entries(e))Cr(y,r)===void 0&&l.set(f,Ua(r.formatIn(y.column.currency)));let p=({extensions:f})=>f?.field?.[1]==="cells"?a[f.field[2]]:void 0;for(let f of i.failure?.problems??[]){let y=p(f);y&&l.set(y,dt(r.withAmounts(qt(Fa(f))))),y&&f.extensions?.field?.at(-1)==="wasInCents"&&c.add(y)}let d=n.failure?.problems.filter(f=>f.extensions?.field?.[1]!=="cells")??[],m=()=>s&&a.length===Object.keys(e).length&&n.run(async f=>{await Gr(s,`Saved ${ke(a.length,"price")}.`,f),t(e,y=>Cr(e[y],r)??null)});return{action:n,failure:d.length>0?new He(d):null,problems:l,clashes:c,sound:u.current,save:m}}async function pv({productId:e,column:t},r){let{priceGrid:n}=await M(zs,{id:e,columns:[t.name],list:t.listId},r);return n.rows[0]?.[t.listId?"listCells":"cells"][0]?.amountInCents??null}function Mb({editing:e,saving:t,button:r}){let{draft:n}=N(),{edits:a,change:s}=e,{action:i,failure:u,problems:l,clashes:c,save:p}=t,d=Object.keys(a).length,m=()=>s(()=>({})),f=(y,b)=>s(({[y]:x,...C})=>b?{...C,[y]:b}:C);return o("div",{class:"save-bar",children:[l.size>0&&o("ul",{class:"alert",role:"alert",children:[[...l].slice(0,Bp).map(([y,b])=>{let x=a[y];return o("li",{class:"actions",children:[o("span",{children:[x.product,", ",x.column.title,x.text&&`, \u201C${x.text}\u201D`,": ",b]}),c.has(y)&&o("button",{class:"button",onClick:()=>i.run(async C=>f(y,{...x,was:await pv(x,C)})),children:"Keep mine"}),o("button",{class:"button",onClick:Xe(()=>f(y)),children:c.has(y)?"Use theirs":"Take it back"})]},y)}),l.size>Bp&&o("li",{children:["And ",l.size-Bp," more."]})]}),o(Pt,{action:i,failure:u}),o("div",{class:"actions",children:[o("button",{ref:r,class:"button primary","aria-disabled":d===0||i.busy,onClick:p,children:i.busy?"Saving\u2026":n?"Save in the draft":"Save"}),e.canUndo&&o("button",{class:"button",onClick:e.undo,children:"Step back"}),d>0&&o("button",{class:"button",onClick:m,children:"Discard changes"}),o("span",{class:"note",role:"status",children:d>0?`${ke(d,"change")} not saved yet.`:"Type or paste in the cells. Escape leaves the grid."})]}),d>0&&o(Qn,{name:qp,onDiscard:m})]})}function kb(e){var t,r,n="";if(typeof e=="string"||typeof e=="number")n+=e;else if(typeof e=="object")if(Array.isArray(e)){var a=e.length;for(t=0;t<a;t++)e[t]&&(r=kb(e[t]))&&(n&&(n+=" "),n+=r)}else for(r in e)e[r]&&(n&&(n+=" "),n+=r);return n}function dv(){for(var e,t,r=0,n="",a=arguments.length;r<a;r++)(e=arguments[r])&&(t=kb(e))&&(n&&(n+=" "),n+=t);return n}var xn=dv;function Lr(e,t,r){let n=typeof e.colSpan=="function"?e.colSpan(r):1;if(Number.isInteger(n)&&n>1&&(!e.frozen||e.idx+n-1<=t))return n}function mv(e){e.stopPropagation()}function Ou(e){e?.scrollIntoView({inline:"nearest",block:"nearest"})}function is(e){let t=!1,r={...e,preventGridDefault(){t=!0},isGridDefaultPrevented(){return t}};return Object.setPrototypeOf(r,Object.getPrototypeOf(e)),r}var fv=new Set(["Unidentified","Alt","AltGraph","CapsLock","Control","Fn","FnLock","Meta","NumLock","ScrollLock","Shift","Tab","ArrowDown","ArrowLeft","ArrowRight","ArrowUp","End","Home","PageDown","PageUp","Insert","ContextMenu","Escape","Pause","Play","PrintScreen","F1","F3","F4","F5","F6","F7","F8","F9","F10","F11","F12"]);function Hp(e){return(e.ctrlKey||e.metaKey)&&e.key!=="Control"}function yv(e){return Hp(e)&&e.keyCode!==86?!1:!fv.has(e.key)}function gv({key:e,target:t}){return e==="Tab"&&(t instanceof HTMLInputElement||t instanceof HTMLTextAreaElement||t instanceof HTMLSelectElement)?t.closest(".rdg-editor-container")?.querySelectorAll("input, textarea, select").length===1:!1}var hv="mlln6zg7-0-0-beta-47";function bv(e){return e.map(({key:t,idx:r,minWidth:n,maxWidth:a})=>o("div",{className:hv,style:{gridColumnStart:r+1,minWidth:n,maxWidth:a},"data-measuring-cell-key":t},t))}function Sv({selectedPosition:e,columns:t,rows:r}){let n=t[e.idx],a=r[e.rowIdx];return $b(n,a)}function $b(e,t){return e.renderEditCell!=null&&(typeof e.editable=="function"?e.editable(t):e.editable)!==!1}function Iv({rows:e,topSummaryRows:t,bottomSummaryRows:r,rowIdx:n,mainHeaderRowIdx:a,lastFrozenColumnIndex:s,column:i}){let u=t?.length??0;if(n===a)return Lr(i,s,{type:"HEADER"});if(t&&n>a&&n<=u+a)return Lr(i,s,{type:"SUMMARY",row:t[n+u]});if(n>=0&&n<e.length){let l=e[n];return Lr(i,s,{type:"ROW",row:l})}if(r)return Lr(i,s,{type:"SUMMARY",row:r[n-e.length]})}function Cv({moveUp:e,moveNext:t,cellNavigationMode:r,columns:n,colSpanColumns:a,rows:s,topSummaryRows:i,bottomSummaryRows:u,minRowIdx:l,mainHeaderRowIdx:c,maxRowIdx:p,currentPosition:{idx:d,rowIdx:m},nextPosition:f,lastFrozenColumnIndex:y,isCellWithinBounds:b}){let{idx:x,rowIdx:C}=f,D=n.length,I=h=>{for(let g of a){let v=g.idx;if(v>x)break;let E=Iv({rows:s,topSummaryRows:i,bottomSummaryRows:u,rowIdx:C,mainHeaderRowIdx:c,lastFrozenColumnIndex:y,column:g});if(E&&x>v&&x<E+v){x=v+(h?E:0);break}}},w=h=>h.level+c,A=()=>{if(t){let g=n[x].parent;for(;g!==void 0;){let v=w(g);if(C===v){x=g.idx+g.colSpan;break}g=g.parent}}else if(e){let g=n[x].parent,v=!1;for(;g!==void 0;){let E=w(g);if(C>=E){x=g.idx,C=E,v=!0;break}g=g.parent}v||(x=d,C=m)}};if(b(f)&&(I(t),C<c&&A()),r==="CHANGE_ROW"&&(x===D?C===p||(x=0,C+=1):x===-1&&(C===l||(C-=1,x=D-1),I(!1))),C<c){let g=n[x].parent,v=C;for(C=c;g!==void 0;){let E=w(g);E>=v&&(C=E,x=g.idx),g=g.parent}}return{idx:x,rowIdx:C}}function wv({maxColIdx:e,minRowIdx:t,maxRowIdx:r,selectedPosition:{rowIdx:n,idx:a},shiftKey:s}){return s?a===0&&n===t:a===e&&n===r}var xv="cj343x07-0-0-beta-47",Ub=`rdg-cell ${xv}`,vv="csofj7r7-0-0-beta-47",Pv=`rdg-cell-frozen ${vv}`;function qb(e){return{"--rdg-grid-row-start":e}}function Bb(e,t,r){let n=t+1,a=`calc(${r-1} * var(--rdg-header-row-height))`;return e.parent===void 0?{insetBlockStart:0,gridRowStart:1,gridRowEnd:n,paddingBlockStart:a}:{insetBlockStart:`calc(${t-r} * var(--rdg-header-row-height))`,gridRowStart:n-r,gridRowEnd:n,paddingBlockStart:a}}function ls(e,t=1){let r=e.idx+1;return{gridColumnStart:r,gridColumnEnd:r+t,insetInlineStart:e.frozen?`var(--rdg-frozen-left-${e.idx})`:void 0}}function Lu(e,...t){return xn(Ub,...t,e.frozen&&Pv)}var{min:us,max:Fu,floor:Ob,sign:Dv,abs:Av}=Math;function Gp(e){if(typeof e!="function")throw new Error("Please specify the rowKeyGetter prop to use selection")}function Gb(e,{minWidth:t,maxWidth:r}){return e=Fu(e,t),typeof r=="number"&&r>=t?us(e,r):e}function Wb(e,t){return e.parent===void 0?t:e.level-e.parent.level}var Tv="c1bn88vv7-0-0-beta-47",_v=`rdg-checkbox-input ${Tv}`;function Ev({onChange:e,indeterminate:t,...r}){function n(a){e(a.target.checked,a.nativeEvent.shiftKey)}return o("input",{ref:a=>{a&&(a.indeterminate=t===!0)},type:"checkbox",className:_v,onChange:n,...r})}var Rv="g1s9ylgp7-0-0-beta-47",RG=`rdg-group-cell-content ${Rv}`,Mv="cz54e4y7-0-0-beta-47",MG=`rdg-caret ${Mv}`;function kv(e){try{return e.row[e.column.key]}catch{return null}}var Hb=Ye(void 0),Ov=Hb.Provider;function Kb(){return Ve(Hb)}var Fv=Ye(void 0),Lv=Fv.Provider,Vv=Ye(void 0),Qv=Vv.Provider;var Nv=Ye(void 0),$v=Nv.Provider,Uv=Ye(void 0),qv=Uv.Provider;var Fb="rdg-select-column";var Bv="auto",Gv=50;function Wv({rawColumns:e,defaultColumnOptions:t,getColumnWidth:r,viewportWidth:n,scrollLeft:a,enableVirtualization:s}){let i=t?.width??Bv,u=t?.minWidth??Gv,l=t?.maxWidth??void 0,c=t?.renderCell??kv,p=t?.sortable??!1,d=t?.resizable??!1,m=t?.draggable??!1,{columns:f,colSpanColumns:y,lastFrozenColumnIndex:b,headerRowsCount:x}=at(()=>{let g=-1,v=1,E=[];R(e,1);function R(K,$,V){for(let Q of K){if("children"in Q){let U={name:Q.name,parent:V,idx:-1,colSpan:0,level:0,headerCellClass:Q.headerCellClass};R(Q.children,$+1,U);continue}let X=Q.frozen??!1,z={...Q,parent:V,idx:0,level:0,frozen:X,width:Q.width??i,minWidth:Q.minWidth??u,maxWidth:Q.maxWidth??l,sortable:Q.sortable??p,resizable:Q.resizable??d,draggable:Q.draggable??m,renderCell:Q.renderCell??c};E.push(z),X&&g++,$>v&&(v=$)}}E.sort(({key:K,frozen:$},{key:V,frozen:Q})=>K===Fb?-1:V===Fb?1:$?Q?0:-1:Q?1:0);let L=[];return E.forEach((K,$)=>{K.idx=$,jb(K,$,0),K.colSpan!=null&&L.push(K)}),{columns:E,colSpanColumns:L,lastFrozenColumnIndex:g,headerRowsCount:v}},[e,i,u,l,c,d,p,m]),{templateColumns:C,layoutCssVars:D,totalFrozenColumnWidth:I,columnMetrics:w}=at(()=>{let g=new Map,v=0,E=0,R=[];for(let K of f){let $=r(K);typeof $=="number"?$=Gb($,K):$=K.minWidth,R.push(`${$}px`),g.set(K,{width:$,left:v}),v+=$}if(b!==-1){let K=g.get(f[b]);E=K.left+K.width}let L={};for(let K=0;K<=b;K++){let $=f[K];L[`--rdg-frozen-left-${$.idx}`]=`${g.get($).left}px`}return{templateColumns:R,layoutCssVars:L,totalFrozenColumnWidth:E,columnMetrics:g}},[r,f,b]),[A,h]=at(()=>{if(!s)return[0,f.length-1];let g=a+I,v=a+n,E=f.length-1,R=us(b+1,E);if(g>=v)return[R,R];let L=R;for(;L<E;){let{left:Q,width:X}=w.get(f[L]);if(Q+X>g)break;L++}let K=L;for(;K<E;){let{left:Q,width:X}=w.get(f[K]);if(Q+X>=v)break;K++}let $=Fu(R,L-1),V=us(E,K+1);return[$,V]},[w,f,b,a,I,n,s]);return{columns:f,colSpanColumns:y,colOverscanStartIdx:A,colOverscanEndIdx:h,templateColumns:C,layoutCssVars:D,headerRowsCount:x,lastFrozenColumnIndex:b,totalFrozenColumnWidth:I}}function jb(e,t,r){if(r<e.level&&(e.level=r),e.parent!==void 0){let{parent:n}=e;n.idx===-1&&(n.idx=t),n.colSpan+=1,jb(n,t,r-1)}}var da=typeof window>"u"?ct:ue;function Hv(e,t,r,n,a,s,i,u,l,c){let p=Z(a),d=e.length===t.length,m=d&&a!==p.current,f=[...r],y=[];for(let{key:D,idx:I,width:w}of t)typeof w=="string"&&(m||!i.has(D))&&!s.has(D)&&(f[I]=w,y.push(D));let b=f.join(" ");da(()=>{p.current=a,x(y)});function x(D){D.length!==0&&l(I=>{let w=new Map(I),A=!1;for(let h of D){let g=Lb(n,h);A||=g!==I.get(h),g===void 0?w.delete(h):w.set(h,g)}return A?w:I})}function C(D,I){let{key:w}=D,A=[...r],h=[];for(let{key:v,idx:E,width:R}of t)if(w===v){let L=typeof I=="number"?`${I}px`:I;A[E]=L}else d&&typeof R=="string"&&!s.has(v)&&(A[E]=R,h.push(v));n.current.style.gridTemplateColumns=A.join(" ");let g=typeof I=="number"?I:Lb(n,w);Uo(()=>{u(v=>{let E=new Map(v);return E.set(w,g),E}),x(h)}),c?.(D.idx,g)}return{gridTemplateColumns:b,handleColumnResize:C}}function Lb(e,t){let r=`[data-measuring-cell-key="${CSS.escape(t)}"]`;return e.current?.querySelector(r)?.getBoundingClientRect().width}function Kv(){let e=Z(null),[t,r]=F(1),[n,a]=F(1),[s,i]=F(0);return da(()=>{let{ResizeObserver:u}=window;if(u==null)return;let{clientWidth:l,clientHeight:c,offsetWidth:p,offsetHeight:d}=e.current,{width:m,height:f}=e.current.getBoundingClientRect(),y=d-c,b=m-p+l,x=f-y;r(b),a(x),i(y);let C=new u(D=>{let I=D[0].contentBoxSize[0],{clientHeight:w,offsetHeight:A}=e.current;Uo(()=>{r(I.inlineSize),a(I.blockSize),i(A-w)})});return C.observe(e.current),()=>{C.disconnect()}},[]),[e,t,n,s]}function _r(e){let t=Z(e);ct(()=>{t.current=e});let r=cn((...n)=>{t.current(...n)},[]);return e&&r}function Vu(e){let[t,r]=F(!1);t&&!e&&r(!1);function n(s){s.target!==s.currentTarget&&r(!0)}return{tabIndex:e&&!t?0:-1,childTabIndex:e?0:-1,onFocus:e?n:void 0}}function jv({columns:e,colSpanColumns:t,rows:r,topSummaryRows:n,bottomSummaryRows:a,colOverscanStartIdx:s,colOverscanEndIdx:i,lastFrozenColumnIndex:u,rowOverscanStartIdx:l,rowOverscanEndIdx:c}){let p=at(()=>{if(s===0)return 0;let d=s,m=(f,y)=>y!==void 0&&f+y>s?(d=f,!0):!1;for(let f of t){let y=f.idx;if(y>=d||m(y,Lr(f,u,{type:"HEADER"})))break;for(let b=l;b<=c;b++){let x=r[b];if(m(y,Lr(f,u,{type:"ROW",row:x})))break}if(n!=null){for(let b of n)if(m(y,Lr(f,u,{type:"SUMMARY",row:b})))break}if(a!=null){for(let b of a)if(m(y,Lr(f,u,{type:"SUMMARY",row:b})))break}}return d},[l,c,r,n,a,s,u,t]);return at(()=>{let d=[];for(let m=0;m<=i;m++){let f=e[m];m<p&&!f.frozen||d.push(f)}return d},[p,i,e])}function zv({rows:e,rowHeight:t,clientHeight:r,scrollTop:n,enableVirtualization:a}){let{totalRowHeight:s,gridTemplateRows:i,getRowTop:u,getRowHeight:l,findRowIdx:c}=at(()=>{if(typeof t=="number")return{totalRowHeight:t*e.length,gridTemplateRows:` repeat(${e.length}, ${t}px)`,getRowTop:x=>x*t,getRowHeight:()=>t,findRowIdx:x=>Ob(x/t)};let m=0,f=" ",y=e.map(x=>{let C=t(x),D={top:m,height:C};return f+=`${C}px `,m+=C,D}),b=x=>Fu(0,us(e.length-1,x));return{totalRowHeight:m,gridTemplateRows:f,getRowTop:x=>y[b(x)].top,getRowHeight:x=>y[b(x)].height,findRowIdx(x){let C=0,D=y.length-1;for(;C<=D;){let I=C+Ob((D-C)/2),w=y[I].top;if(w===x)return I;if(w<x?C=I+1:w>x&&(D=I-1),C>D)return D}return 0}}},[t,e]),p=0,d=e.length-1;if(a){let f=c(n),y=c(n+r);p=Fu(0,f-4),d=us(e.length-1,y+4)}return{rowOverscanStartIdx:p,rowOverscanEndIdx:d,totalRowHeight:s,gridTemplateRows:i,getRowTop:u,getRowHeight:l,findRowIdx:c}}var Yv="c1w9bbhr7-0-0-beta-47",Jv="c1creorc7-0-0-beta-47",Xv=`rdg-cell-drag-handle ${Yv}`;function Zv({gridRowStart:e,rows:t,column:r,columnWidth:n,maxColIdx:a,isLastRow:s,selectedPosition:i,latestDraggedOverRowIdx:u,isCellEditable:l,onRowsChange:c,onFill:p,onClick:d,setDragging:m,setDraggedOverRowIdx:f}){let{idx:y,rowIdx:b}=i;function x(A){if(A.preventDefault(),A.buttons!==1)return;m(!0),window.addEventListener("mouseover",h),window.addEventListener("mouseup",g);function h(v){v.buttons!==1&&g()}function g(){window.removeEventListener("mouseover",h),window.removeEventListener("mouseup",g),m(!1),C()}}function C(){let A=u.current;if(A===void 0)return;let h=b<A?b+1:A,g=b<A?A+1:b;I(h,g),f(void 0)}function D(A){A.stopPropagation(),I(b+1,t.length)}function I(A,h){let g=t[b],v=[...t],E=[];for(let R=A;R<h;R++)if(l({rowIdx:R,idx:y})){let L=p({columnKey:r.key,sourceRow:g,targetRow:t[R]});L!==t[R]&&(v[R]=L,E.push(R))}E.length>0&&c?.(v,{indexes:E,column:r})}function w(){let A=r.colSpan?.({type:"ROW",row:t[b]})??1,{insetInlineStart:h,...g}=ls(r,A),v="calc(var(--rdg-drag-handle-size) * -0.5 + 1px)",E=r.idx+A-1===a;return{...g,gridRowStart:e,marginInlineEnd:E?void 0:v,marginBlockEnd:s?void 0:v,insetInlineStart:h?`calc(${h} + ${n}px + var(--rdg-drag-handle-size) * -0.5 - 1px)`:void 0}}return o("div",{style:w(),className:xn(Xv,r.frozen&&Jv),onClick:d,onMouseDown:x,onDoubleClick:D})}var eP="cis5rrm7-0-0-beta-47";function tP({column:e,colSpan:t,row:r,rowIdx:n,onRowChange:a,closeEditor:s,onKeyDown:i,navigate:u}){let l=Z(void 0),c=e.editorOptions?.commitOnOutsideClick!==!1,p=_r(()=>{f(!0,!1)});ct(()=>{if(!c)return;function C(){l.current=requestAnimationFrame(p)}return addEventListener("mousedown",C,{capture:!0}),()=>{removeEventListener("mousedown",C,{capture:!0}),d()}},[c,p]);function d(){cancelAnimationFrame(l.current)}function m(C){if(i){let D=is(C);if(i({mode:"EDIT",row:r,column:e,rowIdx:n,navigate(){u(C)},onClose:f},D),D.isGridDefaultPrevented())return}C.key==="Escape"?f():C.key==="Enter"?f(!0):gv(C)&&u(C)}function f(C=!1,D=!0){C?a(r,!0,D):s(D)}function y(C,D=!1){a(C,D,D)}let{cellClass:b}=e,x=Lu(e,"rdg-editor-container",typeof b=="function"?b(r):b,!e.editorOptions?.displayCellContent&&eP);return o("div",{role:"gridcell","aria-colindex":e.idx+1,"aria-colspan":t,"aria-selected":!0,className:x,style:ls(e,t),onKeyDown:m,onMouseDownCapture:d,children:e.renderEditCell!=null&&o(O,{children:[e.renderEditCell({column:e,row:r,rowIdx:n,onRowChange:y,onClose:f}),e.editorOptions?.displayCellContent&&e.renderCell({column:e,row:r,rowIdx:n,isCellEditable:!0,tabIndex:-1,onRowChange:y})]})})}function rP({column:e,rowIdx:t,isCellSelected:r,selectCell:n}){let{tabIndex:a,onFocus:s}=Vu(r),{colSpan:i}=e,u=Wb(e,t),l=e.idx+1;function c(){n({idx:e.idx,rowIdx:t})}return o("div",{role:"columnheader","aria-colindex":l,"aria-colspan":i,"aria-rowspan":u,"aria-selected":r,tabIndex:a,className:xn(Ub,e.headerCellClass),style:{...Bb(e,t,u),gridColumnStart:l,gridColumnEnd:l+i},onFocus:s,onClick:c,children:e.name})}var nP="h44jtk67-0-0-beta-47",oP="hcgkhxz7-0-0-beta-47",aP=`rdg-header-sort-name ${oP}`;function sP({column:e,sortDirection:t,priority:r}){return e.sortable?o(iP,{sortDirection:t,priority:r,children:e.name}):e.name}function iP({sortDirection:e,priority:t,children:r}){let n=Kb().renderSortStatus;return o("span",{className:nP,children:[o("span",{className:aP,children:r}),o("span",{children:n({sortDirection:e,priority:t})})]})}var uP="c6l2wv17-0-0-beta-47",lP="c1kqdw7y7-0-0-beta-47",cP=`rdg-cell-resizable ${lP}`,pP="r1y6ywlx7-0-0-beta-47",dP="rdg-cell-draggable",mP="c1bezg5o7-0-0-beta-47",fP=`rdg-cell-dragging ${mP}`,yP="c1vc96037-0-0-beta-47",gP=`rdg-cell-drag-over ${yP}`;function hP({column:e,colSpan:t,rowIdx:r,isCellSelected:n,onColumnResize:a,onColumnsReorder:s,sortColumns:i,onSortColumnsChange:u,selectCell:l,shouldFocusGrid:c,direction:p,dragDropKey:d}){let[m,f]=F(!1),[y,b]=F(!1),x=p==="rtl",C=Wb(e,r),{tabIndex:D,childTabIndex:I,onFocus:w}=Vu(n),A=i?.findIndex(te=>te.columnKey===e.key),h=A!==void 0&&A>-1?i[A]:void 0,g=h?.direction,v=h!==void 0&&i.length>1?A+1:void 0,E=g&&!v?g==="ASC"?"ascending":"descending":void 0,{sortable:R,resizable:L,draggable:K}=e,$=Lu(e,e.headerCellClass,R&&uP,L&&cP,K&&dP,m&&fP,y&&gP),V=e.renderHeaderCell??sP;function Q(te){if(te.pointerType==="mouse"&&te.buttons!==1)return;te.preventDefault();let{currentTarget:me,pointerId:le}=te,Te=me.parentElement,{right:Be,left:je}=Te.getBoundingClientRect(),xe=x?te.clientX-je:Be-te.clientX,fe=!1;function ut(nt){let{width:Ht,right:Kt,left:fr}=Te.getBoundingClientRect(),ze=x?Kt+xe-nt.clientX:nt.clientX+xe-fr;ze=Gb(ze,e),Ht>0&&ze!==Ht&&a(e,ze)}function ve(){fe=!0,a(e,"max-content")}function Ge(nt){fe||ut(nt),me.removeEventListener("pointermove",ut),me.removeEventListener("dblclick",ve),me.removeEventListener("lostpointercapture",Ge)}me.setPointerCapture(le),me.addEventListener("pointermove",ut),me.addEventListener("dblclick",ve),me.addEventListener("lostpointercapture",Ge)}function X(te){if(u==null)return;let{sortDescendingFirst:me}=e;if(h===void 0){let le={columnKey:e.key,direction:me?"DESC":"ASC"};u(i&&te?[...i,le]:[le])}else{let le;if((me===!0&&g==="DESC"||me!==!0&&g==="ASC")&&(le={columnKey:e.key,direction:g==="ASC"?"DESC":"ASC"}),te){let Te=[...i];le?Te[A]=le:Te.splice(A,1),u(Te)}else u(le?[le]:[])}}function z(te){l({idx:e.idx,rowIdx:r}),R&&X(te.ctrlKey||te.metaKey)}function U(te){w?.(te),c&&l({idx:0,rowIdx:r})}function Y(te){(te.key===" "||te.key==="Enter")&&(te.preventDefault(),X(te.ctrlKey||te.metaKey))}function ie(te){te.dataTransfer.setData(d,e.key),te.dataTransfer.dropEffect="move",f(!0)}function oe(){f(!1)}function Me(te){te.preventDefault(),te.dataTransfer.dropEffect="move"}function Ie(te){if(b(!1),te.dataTransfer.types.includes(d.toLowerCase())){let me=te.dataTransfer.getData(d.toLowerCase());me!==e.key&&(te.preventDefault(),s?.(me,e.key))}}function Le(te){Vb(te)&&b(!0)}function Ce(te){Vb(te)&&b(!1)}let he;return K&&(he={draggable:!0,onDragStart:ie,onDragEnd:oe,onDragOver:Me,onDragEnter:Le,onDragLeave:Ce,onDrop:Ie}),o("div",{role:"columnheader","aria-colindex":e.idx+1,"aria-colspan":t,"aria-rowspan":C,"aria-selected":n,"aria-sort":E,tabIndex:c?0:D,className:$,style:{...Bb(e,r,C),...ls(e,t)},onFocus:U,onClick:z,onKeyDown:R?Y:void 0,...he,children:[V({column:e,sortDirection:g,priority:v,tabIndex:I}),L&&o("div",{className:pP,onClick:mv,onPointerDown:Q})]})}function Vb(e){let t=e.relatedTarget;return!e.currentTarget.contains(t)}var bP="r1upfr807-0-0-beta-47",zb=`rdg-row ${bP}`,SP="r190mhd37-0-0-beta-47",Kp="rdg-row-selected",IP="r139qu9m7-0-0-beta-47",CP="rdg-top-summary-row",wP="rdg-bottom-summary-row",xP="h10tskcx7-0-0-beta-47",Yb=`rdg-header-row ${xP}`;function vP({rowIdx:e,columns:t,onColumnResize:r,onColumnsReorder:n,sortColumns:a,onSortColumnsChange:s,lastFrozenColumnIndex:i,selectedCellIdx:u,selectCell:l,shouldFocusGrid:c,direction:p}){let d=xr(),m=[];for(let f=0;f<t.length;f++){let y=t[f],b=Lr(y,i,{type:"HEADER"});b!==void 0&&(f+=b-1),m.push(o(hP,{column:y,colSpan:b,rowIdx:e,isCellSelected:u===y.idx,onColumnResize:r,onColumnsReorder:n,onSortColumnsChange:s,sortColumns:a,selectCell:l,shouldFocusGrid:c&&f===0,direction:p,dragDropKey:d},y.key))}return o("div",{role:"row","aria-rowindex":e,className:xn(Yb,u===-1&&Kp),children:m})}var PP=Ln(vP);function DP({rowIdx:e,level:t,columns:r,selectedCellIdx:n,selectCell:a}){let s=[],i=new Set;for(let u of r){let{parent:l}=u;if(l!==void 0){for(;l.level>t&&l.parent!==void 0;)l=l.parent;if(l.level===t&&!i.has(l)){i.add(l);let{idx:c}=l;s.push(o(rP,{column:l,rowIdx:e,isCellSelected:n===c,selectCell:a},c))}}}return o("div",{role:"row","aria-rowindex":e,className:Yb,children:s})}var AP=Ln(DP),TP="c6ra8a37-0-0-beta-47",_P=`rdg-cell-copied ${TP}`,EP="cq910m07-0-0-beta-47",RP=`rdg-cell-dragged-over ${EP}`;function MP({column:e,colSpan:t,isCellSelected:r,isCopied:n,isDraggedOver:a,row:s,rowIdx:i,onClick:u,onDoubleClick:l,onContextMenu:c,onRowChange:p,selectCell:d,...m}){let{tabIndex:f,childTabIndex:y,onFocus:b}=Vu(r),{cellClass:x}=e,C=Lu(e,typeof x=="function"?x(s):x,n&&_P,a&&RP),D=$b(e,s);function I(v){d({rowIdx:i,idx:e.idx},v)}function w(v){if(u){let E=is(v);if(u({row:s,column:e,selectCell:I},E),E.isGridDefaultPrevented())return}I()}function A(v){if(c){let E=is(v);if(c({row:s,column:e,selectCell:I},E),E.isGridDefaultPrevented())return}I()}function h(v){if(l){let E=is(v);if(l({row:s,column:e,selectCell:I},E),E.isGridDefaultPrevented())return}I(!0)}function g(v){p(e,v)}return o("div",{role:"gridcell","aria-colindex":e.idx+1,"aria-colspan":t,"aria-selected":r,"aria-readonly":!D||void 0,tabIndex:f,className:C,style:ls(e,t),onClick:w,onDoubleClick:h,onContextMenu:A,onFocus:b,...m,children:e.renderCell({column:e,row:s,rowIdx:i,isCellEditable:D,tabIndex:y,onRowChange:g})})}var kP=Ln(MP);function OP({className:e,rowIdx:t,gridRowStart:r,selectedCellIdx:n,isRowSelectionDisabled:a,isRowSelected:s,copiedCellIdx:i,draggedOverCellIdx:u,lastFrozenColumnIndex:l,row:c,viewportColumns:p,selectedCellEditor:d,onCellClick:m,onCellDoubleClick:f,onCellContextMenu:y,rowClass:b,setDraggedOverRowIdx:x,onMouseEnter:C,onRowChange:D,selectCell:I,...w},A){let h=_r((R,L)=>{D(R,t,L)});function g(R){x?.(t),C?.(R)}e=xn(zb,`rdg-row-${t%2===0?"even":"odd"}`,b?.(c,t),e,n===-1&&Kp);let v=[];for(let R=0;R<p.length;R++){let L=p[R],{idx:K}=L,$=Lr(L,l,{type:"ROW",row:c});$!==void 0&&(R+=$-1);let V=n===K;V&&d?v.push(d):v.push(o(kP,{column:L,colSpan:$,row:c,rowIdx:t,isCopied:i===K,isDraggedOver:u===K,isCellSelected:V,onClick:m,onDoubleClick:f,onContextMenu:y,onRowChange:h,selectCell:I},L.key))}let E=at(()=>({isRowSelected:s,isRowSelectionDisabled:a}),[a,s]);return o(Lv,{value:E,children:o("div",{role:"row",ref:A,className:e,onMouseEnter:g,style:qb(r),...w,children:v})})}var FP=Ln(li(OP));function LP(e,t){return o(FP,{...t},e)}function VP({scrollToPosition:{idx:e,rowIdx:t},gridElement:r,setScrollToCellPosition:n}){let a=Z(null);return da(()=>{Ou(a.current)}),da(()=>{function s(){n(null)}let i=new IntersectionObserver(s,{root:r,threshold:1});return i.observe(a.current),()=>{i.disconnect()}},[r,n]),o("div",{ref:a,style:{gridColumn:e===void 0?"1/-1":e+1,gridRow:t===void 0?"1/-1":t+2}})}var QP="a3ejtar7-0-0-beta-47",NP=`rdg-sort-arrow ${QP}`;function $P({sortDirection:e,priority:t}){return o(O,{children:[UP({sortDirection:e}),qP({priority:t})]})}function UP({sortDirection:e}){return e===void 0?null:o("svg",{viewBox:"0 0 12 8",width:"12",height:"8",className:NP,"aria-hidden":!0,children:o("path",{d:e==="ASC"?"M0 8 6 0 12 8":"M0 0 6 8 12 0"})})}function qP({priority:e}){return e}var BP="rnvodz57-0-0-beta-47",GP=`rdg ${BP}`,WP="vlqv91k7-0-0-beta-47",HP=`rdg-viewport-dragging ${WP}`,KP="f1lsfrzw7-0-0-beta-47",jP="f1cte0lg7-0-0-beta-47",zP="s8wc6fl7-0-0-beta-47";function YP({column:e,colSpan:t,row:r,rowIdx:n,isCellSelected:a,selectCell:s}){let{tabIndex:i,childTabIndex:u,onFocus:l}=Vu(a),{summaryCellClass:c}=e,p=Lu(e,zP,typeof c=="function"?c(r):c);function d(){s({rowIdx:n,idx:e.idx})}return o("div",{role:"gridcell","aria-colindex":e.idx+1,"aria-colspan":t,"aria-selected":a,tabIndex:i,className:p,style:ls(e,t),onClick:d,onFocus:l,children:e.renderSummaryCell?.({column:e,row:r,tabIndex:u})})}var JP=Ln(YP),XP="skuhp557-0-0-beta-47",ZP="tf8l5ub7-0-0-beta-47",eD=`rdg-summary-row ${XP}`;function tD({rowIdx:e,gridRowStart:t,row:r,viewportColumns:n,top:a,bottom:s,lastFrozenColumnIndex:i,selectedCellIdx:u,isTop:l,selectCell:c,"aria-rowindex":p}){let d=[];for(let m=0;m<n.length;m++){let f=n[m],y=Lr(f,i,{type:"SUMMARY",row:r});y!==void 0&&(m+=y-1);let b=u===f.idx;d.push(o(JP,{column:f,colSpan:y,row:r,rowIdx:e,isCellSelected:b,selectCell:c},f.key))}return o("div",{role:"row","aria-rowindex":p,className:xn(zb,`rdg-row-${e%2===0?"even":"odd"}`,eD,l?`${CP} ${ZP}`:wP,u===-1&&Kp),style:{...qb(t),"--rdg-summary-row-top":a!==void 0?`${a}px`:void 0,"--rdg-summary-row-bottom":s!==void 0?`${s}px`:void 0},children:d})}var Qb=Ln(tD);function rD(e,t){let{columns:r,rows:n,topSummaryRows:a,bottomSummaryRows:s,rowKeyGetter:i,onRowsChange:u,rowHeight:l,headerRowHeight:c,summaryRowHeight:p,selectedRows:d,isRowSelectionDisabled:m,onSelectedRowsChange:f,sortColumns:y,onSortColumnsChange:b,defaultColumnOptions:x,onCellClick:C,onCellDoubleClick:D,onCellContextMenu:I,onCellKeyDown:w,onSelectedCellChange:A,onScroll:h,onColumnResize:g,onColumnsReorder:v,onFill:E,onCopy:R,onPaste:L,enableVirtualization:K,renderers:$,className:V,style:Q,rowClass:X,direction:z,role:U,"aria-label":Y,"aria-labelledby":ie,"aria-describedby":oe,"aria-rowcount":Me,"data-testid":Ie}=e,Le=Kb(),Ce=U??"grid",he=l??35,te=c??(typeof he=="number"?he:35),me=p??(typeof he=="number"?he:35),le=$?.renderRow??Le?.renderRow??LP,Te=$?.renderSortStatus??Le?.renderSortStatus??$P,Be=$?.renderCheckbox??Le?.renderCheckbox??Ev,je=$?.noRowsFallback??Le?.noRowsFallback,xe=K??!0,fe=z??"ltr",[ut,ve]=F(0),[Ge,nt]=F(0),[Ht,Kt]=F(()=>new Map),[fr,ze]=F(()=>new Map),[Ut,yt]=F(null),[Ot,Xt]=F(!1),[Vr,wo]=F(void 0),[yr,jt]=F(null),wr=cn(j=>Ht.get(j.key)??fr.get(j.key)??j.width,[fr,Ht]),[cr,ms,fa,Ju]=Kv(),{columns:_t,colSpanColumns:ya,lastFrozenColumnIndex:ir,headerRowsCount:Qr,colOverscanStartIdx:Xu,colOverscanEndIdx:ga,templateColumns:Zu,layoutCssVars:fs,totalFrozenColumnWidth:ys}=Wv({rawColumns:r,defaultColumnOptions:x,getColumnWidth:wr,scrollLeft:Ge,viewportWidth:ms,enableVirtualization:xe}),Xn=a?.length??0,Pn=s?.length??0,el=Xn+Pn,Zn=Qr+Xn,xo=Qr-1,S=-Zn,P=S+xo,_=n.length+Pn-1,[T,k]=F(()=>({idx:-1,rowIdx:S-1,mode:"SELECT"})),q=Z(T),G=Z(Vr),ae=Z(-1),H=Z(null),re=Z(!1),we=Ce==="treegrid",$e=Qr*te,_e=el*me,rt=fa-$e-_e,Zt=d!=null&&f!=null,Dn=fe==="rtl",eo=Dn?"ArrowRight":"ArrowLeft",gs=Dn?"ArrowLeft":"ArrowRight",to=Me??Qr+n.length+el,vo=at(()=>({renderCheckbox:Be,renderSortStatus:Te}),[Be,Te]),tl=at(()=>{let j=!1,ee=!1;if(i!=null&&d!=null&&d.size>0){for(let ye of n)if(d.has(i(ye))?j=!0:ee=!0,j&&ee)break}return{isRowSelected:j&&!ee,isIndeterminate:j&&ee}},[n,d,i]),{rowOverscanStartIdx:An,rowOverscanEndIdx:ha,totalRowHeight:rl,gridTemplateRows:iI,getRowTop:pd,getRowHeight:uI,findRowIdx:dd}=zv({rows:n,rowHeight:he,clientHeight:rt,scrollTop:ut,enableVirtualization:xe}),Tn=jv({columns:_t,colSpanColumns:ya,colOverscanStartIdx:Xu,colOverscanEndIdx:ga,lastFrozenColumnIndex:ir,rowOverscanStartIdx:An,rowOverscanEndIdx:ha,rows:n,topSummaryRows:a,bottomSummaryRows:s}),{gridTemplateColumns:lI,handleColumnResize:cI}=Hv(_t,Tn,Zu,cr,ms,Ht,fr,Kt,ze,g),pI=we?-1:0,Po=_t.length-1,nl=sl(T),hs=hd(T),dI=te+rl+_e+Ju,mI=_r(cI),fI=_r(v),yI=_r(b),gI=_r(C),hI=_r(D),bI=_r(I),SI=_r(wI),II=_r(fd),CI=_r(bs),ol=_r(ba),md=_r(({idx:j,rowIdx:ee})=>{ba({rowIdx:S+ee-1,idx:j})});da(()=>{if(!nl||Wp(T,q.current)){q.current=T;return}q.current=T,T.idx===-1&&(H.current.focus({preventScroll:!0}),Ou(H.current))}),da(()=>{re.current&&(re.current=!1,Sd())}),va(t,()=>({element:cr.current,scrollToCell({idx:j,rowIdx:ee}){let ye=j!==void 0&&j>ir&&j<_t.length?j:void 0,Se=ee!==void 0&&Do(ee)?ee:void 0;(ye!==void 0||Se!==void 0)&&jt({idx:ye,rowIdx:Se})},selectCell:ba}));let al=cn(j=>{wo(j),G.current=j},[]);function wI(j){if(!f)return;Gp(i);let ee=new Set(d);for(let ye of n){if(m?.(ye)===!0)continue;let Se=i(ye);j.checked?ee.add(Se):ee.delete(Se)}f(ee)}function fd(j){if(!f)return;Gp(i);let{row:ee,checked:ye,isShiftClick:Se}=j;if(m?.(ee)===!0)return;let Ue=new Set(d),ot=i(ee),bt=ae.current,xt=n.indexOf(ee);if(ae.current=xt,ye?Ue.add(ot):Ue.delete(ot),Se&&bt!==-1&&bt!==xt&&bt<n.length){let gr=Dv(xt-bt);for(let Kr=bt+gr;Kr!==xt;Kr+=gr){let jr=n[Kr];m?.(jr)!==!0&&(ye?Ue.add(i(jr)):Ue.delete(i(jr)))}}f(Ue)}function xI(j){let{idx:ee,rowIdx:ye,mode:Se}=T;if(Se==="EDIT")return;if(w&&Do(ye)){let xt=n[ye],gr=is(j);if(w({mode:"SELECT",row:xt,column:_t[ee],rowIdx:ye,selectCell:ba},gr),gr.isGridDefaultPrevented())return}if(!(j.target instanceof Element))return;let Ue=j.target.closest(".rdg-cell")!==null,ot=we&&j.target===H.current;if(!Ue&&!ot)return;let{keyCode:bt}=j;if(hs&&(L!=null||R!=null)&&Hp(j)){if(bt===67){if(window.getSelection()?.isCollapsed===!1)return;PI();return}if(bt===86){DI();return}}switch(j.key){case"Escape":yt(null);return;case"ArrowUp":case"ArrowDown":case"ArrowLeft":case"ArrowRight":case"Tab":case"Home":case"End":case"PageUp":case"PageDown":bd(j);break;default:AI(j);break}}function vI(j){let{scrollTop:ee,scrollLeft:ye}=j.currentTarget;Uo(()=>{ve(ee),nt(Av(ye))}),h?.(j)}function bs(j,ee,ye){if(typeof u!="function"||ye===n[ee])return;let Se=[...n];Se[ee]=ye,u(Se,{indexes:[ee],column:j})}function yd(){T.mode==="EDIT"&&bs(_t[T.idx],T.rowIdx,T.row)}function PI(){let{idx:j,rowIdx:ee}=T,ye=n[ee],Se=_t[j].key;yt({row:ye,columnKey:Se}),R?.({sourceRow:ye,sourceColumnKey:Se})}function DI(){if(!L||!u||Ut===null||!Ss(T))return;let{idx:j,rowIdx:ee}=T,ye=_t[j],Se=n[ee],Ue=L({sourceRow:Ut.row,sourceColumnKey:Ut.columnKey,targetRow:Se,targetColumnKey:ye.key});bs(ye,ee,Ue)}function AI(j){if(!hs)return;let ee=n[T.rowIdx],{key:ye,shiftKey:Se}=j;if(Zt&&Se&&ye===" "){Gp(i);let Ue=i(ee);fd({row:ee,checked:!d.has(Ue),isShiftClick:!1}),j.preventDefault();return}Ss(T)&&yv(j)&&k(({idx:Ue,rowIdx:ot})=>({idx:Ue,rowIdx:ot,mode:"EDIT",row:ee,originalRow:ee}))}function gd(j){return j>=pI&&j<=Po}function Do(j){return j>=0&&j<n.length}function sl({idx:j,rowIdx:ee}){return ee>=S&&ee<=_&&gd(j)}function TI({idx:j,rowIdx:ee}){return Do(ee)&&j>=0&&j<=Po}function hd({idx:j,rowIdx:ee}){return Do(ee)&&gd(j)}function Ss(j){return TI(j)&&Sv({columns:_t,rows:n,selectedPosition:j})}function ba(j,ee){if(!sl(j))return;yd();let ye=n[j.rowIdx],Se=Wp(T,j);ee&&Ss(j)?k({...j,mode:"EDIT",row:ye,originalRow:ye}):Se?Ou(Nb(cr.current)):(re.current=!0,k({...j,mode:"SELECT"})),A&&!Se&&A({rowIdx:j.rowIdx,row:ye,column:_t[j.idx]})}function _I(j,ee,ye){let{idx:Se,rowIdx:Ue}=T,ot=nl&&Se===-1;switch(j){case"ArrowUp":return{idx:Se,rowIdx:Ue-1};case"ArrowDown":return{idx:Se,rowIdx:Ue+1};case eo:return{idx:Se-1,rowIdx:Ue};case gs:return{idx:Se+1,rowIdx:Ue};case"Tab":return{idx:Se+(ye?-1:1),rowIdx:Ue};case"Home":return ot?{idx:Se,rowIdx:S}:{idx:0,rowIdx:ee?S:Ue};case"End":return ot?{idx:Se,rowIdx:_}:{idx:Po,rowIdx:ee?_:Ue};case"PageUp":{if(T.rowIdx===S)return T;let bt=pd(Ue)+uI(Ue)-rt;return{idx:Se,rowIdx:bt>0?dd(bt):0}}case"PageDown":{if(T.rowIdx>=n.length)return T;let bt=pd(Ue)+rt;return{idx:Se,rowIdx:bt<rl?dd(bt):n.length-1}}default:return T}}function bd(j){let{key:ee,shiftKey:ye}=j,Se="NONE";if(ee==="Tab"){if(wv({shiftKey:ye,maxColIdx:Po,minRowIdx:S,maxRowIdx:_,selectedPosition:T})){yd();return}Se="CHANGE_ROW"}j.preventDefault();let Ue=Hp(j),ot=_I(ee,Ue,ye);if(Wp(T,ot))return;let bt=Cv({moveUp:ee==="ArrowUp",moveNext:ee===gs||ee==="Tab"&&!ye,columns:_t,colSpanColumns:ya,rows:n,topSummaryRows:a,bottomSummaryRows:s,minRowIdx:S,mainHeaderRowIdx:P,maxRowIdx:_,lastFrozenColumnIndex:ir,cellNavigationMode:Se,currentPosition:T,nextPosition:ot,isCellWithinBounds:sl});ba(bt)}function EI(j){if(Vr===void 0)return;let{rowIdx:ee}=T;return(ee<Vr?ee<j&&j<=Vr:ee>j&&j>=Vr)?T.idx:void 0}function Sd(){let j=Nb(cr.current);if(j===null)return;Ou(j),(j.querySelector('[tabindex="0"]')??j).focus({preventScroll:!0})}function RI(){if(E==null||T.mode==="EDIT"||!hd(T))return;let{idx:j,rowIdx:ee}=T,ye=_t[j];if(ye.renderEditCell==null||ye.editable===!1)return;let Se=wr(ye);return o(Zv,{gridRowStart:Zn+ee+1,rows:n,column:ye,columnWidth:Se,maxColIdx:Po,isLastRow:ee===_,selectedPosition:T,isCellEditable:Ss,latestDraggedOverRowIdx:G,onRowsChange:u,onClick:Sd,onFill:E,setDragging:Xt,setDraggedOverRowIdx:al})}function MI(j){if(T.rowIdx!==j||T.mode==="SELECT")return;let{idx:ee,row:ye}=T,Se=_t[ee],Ue=Lr(Se,ir,{type:"ROW",row:ye}),ot=xt=>{re.current=xt,k(({idx:gr,rowIdx:Kr})=>({idx:gr,rowIdx:Kr,mode:"SELECT"}))},bt=(xt,gr,Kr)=>{gr?Uo(()=>{bs(Se,T.rowIdx,xt),ot(Kr)}):k(jr=>({...jr,row:xt}))};return n[T.rowIdx]!==T.originalRow&&ot(!1),o(tP,{column:Se,colSpan:Ue,row:ye,rowIdx:j,onRowChange:bt,closeEditor:ot,onKeyDown:w,navigate:bd},Se.key)}function Sa(j){let ee=T.idx===-1?void 0:_t[T.idx];return ee!==void 0&&T.rowIdx===j&&!Tn.includes(ee)?T.idx>ga?[...Tn,ee]:[...Tn.slice(0,ir+1),ee,...Tn.slice(ir+1)]:Tn}function kI(){let j=[],{idx:ee,rowIdx:ye}=T,Se=hs&&ye<An?An-1:An,Ue=hs&&ye>ha?ha+1:ha;for(let ot=Se;ot<=Ue;ot++){let bt=ot===An-1||ot===ha+1,xt=bt?ye:ot,gr=Tn,Kr=ee===-1?void 0:_t[ee];Kr!==void 0&&(bt?gr=[Kr]:gr=Sa(xt));let jr=n[xt],OI=Zn+xt+1,il=xt,ul=!1;typeof i=="function"&&(il=i(jr),ul=d?.has(il)??!1),j.push(le(il,{"aria-rowindex":Zn+xt+1,"aria-selected":Zt?ul:void 0,rowIdx:xt,row:jr,viewportColumns:gr,isRowSelectionDisabled:m?.(jr)??!1,isRowSelected:ul,onCellClick:gI,onCellDoubleClick:hI,onCellContextMenu:bI,rowClass:X,gridRowStart:OI,copiedCellIdx:Ut!==null&&Ut.row===jr?_t.findIndex(FI=>FI.key===Ut.columnKey):void 0,selectedCellIdx:ye===xt?ee:void 0,draggedOverCellIdx:EI(xt),setDraggedOverRowIdx:Ot?al:void 0,lastFrozenColumnIndex:ir,onRowChange:CI,selectCell:ol,selectedCellEditor:MI(xt)}))}return j}(T.idx>Po||T.rowIdx>_)&&(k({idx:-1,rowIdx:S-1,mode:"SELECT"}),al(void 0));let Is=`repeat(${Qr}, ${te}px)`;Xn>0&&(Is+=` repeat(${Xn}, ${me}px)`),n.length>0&&(Is+=iI),Pn>0&&(Is+=` repeat(${Pn}, ${me}px)`);let Id=T.idx===-1&&T.rowIdx!==S-1;return o("div",{role:Ce,"aria-label":Y,"aria-labelledby":ie,"aria-describedby":oe,"aria-multiselectable":Zt?!0:void 0,"aria-colcount":_t.length,"aria-rowcount":to,className:xn(GP,V,Ot&&HP),style:{...Q,scrollPaddingInlineStart:T.idx>ir||yr?.idx!==void 0?`${ys}px`:void 0,scrollPaddingBlock:Do(T.rowIdx)||yr?.rowIdx!==void 0?`${$e+Xn*me}px ${Pn*me}px`:void 0,gridTemplateColumns:lI,gridTemplateRows:Is,"--rdg-header-row-height":`${te}px`,"--rdg-scroll-height":`${dI}px`,...fs},dir:fe,ref:cr,onScroll:vI,onKeyDown:xI,"data-testid":Ie,children:[o(Ov,{value:vo,children:[o(qv,{value:SI,children:o($v,{value:tl,children:[Array.from({length:xo},(j,ee)=>o(AP,{rowIdx:ee+1,level:-xo+ee,columns:Sa(S+ee),selectedCellIdx:T.rowIdx===S+ee?T.idx:void 0,selectCell:md},ee)),o(PP,{rowIdx:Qr,columns:Sa(P),onColumnResize:mI,onColumnsReorder:fI,sortColumns:y,onSortColumnsChange:yI,lastFrozenColumnIndex:ir,selectedCellIdx:T.rowIdx===P?T.idx:void 0,selectCell:md,shouldFocusGrid:!nl,direction:fe})]})}),n.length===0&&je?je:o(O,{children:[a?.map((j,ee)=>{let ye=Qr+1+ee,Se=P+1+ee,Ue=T.rowIdx===Se,ot=$e+me*ee;return o(Qb,{"aria-rowindex":ye,rowIdx:Se,gridRowStart:ye,row:j,top:ot,bottom:void 0,viewportColumns:Sa(Se),lastFrozenColumnIndex:ir,selectedCellIdx:Ue?T.idx:void 0,isTop:!0,selectCell:ol},ee)}),o(Qv,{value:II,children:kI()}),s?.map((j,ee)=>{let ye=Zn+n.length+ee+1,Se=n.length+ee,Ue=T.rowIdx===Se,ot=rt>rl?fa-me*(s.length-ee):void 0,bt=ot===void 0?me*(s.length-1-ee):void 0;return o(Qb,{"aria-rowindex":to-Pn+ee+1,rowIdx:Se,gridRowStart:ye,row:j,top:ot,bottom:bt,viewportColumns:Sa(Se),lastFrozenColumnIndex:ir,selectedCellIdx:Ue?T.idx:void 0,isTop:!1,selectCell:ol},ee)})]})]}),RI(),bv(Tn),we&&o("div",{ref:H,tabIndex:Id?0:-1,className:xn(KP,Id&&[SP,ir!==-1&&IP],!Do(T.rowIdx)&&jP),style:{gridRowStart:T.rowIdx+Zn+1}}),yr!==null&&o(VP,{scrollToPosition:yr,setScrollToCellPosition:jt,gridElement:cr.current})]})}function Nb(e){return e.querySelector(':scope > [role="row"] > [tabindex="0"]')}function Wp(e,t){return e.idx===t.idx&&e.rowIdx===t.rowIdx}var Jb=li(rD);var nD="g1yxluv37-0-0-beta-47",kG=`rdg-group-row ${nD}`;var oD="t7vyx3i7-0-0-beta-47",OG=`rdg-text-editor ${oD}`;var Qu=80,zp=()=>innerWidth<720,Yp=Ye(void 0),Nu=()=>Ve(Yp);function Xb(e,t){let r=zp();return[{key:"name",name:"Product",frozen:!0,resizable:!0,width:r?130:200,renderCell:({row:n,tabIndex:a})=>o(jp,{rowIdx:n,idx:0,tabIndex:a})},{key:"sku",name:"SKU",resizable:!0,width:r?Qu:110,renderCell:({row:n})=>o(jp,{rowIdx:n,idx:1})},{key:"way",name:"Priced",resizable:!0,width:r?Qu:130,renderCell:({row:n})=>o(jp,{rowIdx:n,idx:2})},...e.map((n,a)=>({key:String(a),name:n.title,resizable:!0,width:Math.min(220,Math.max(96,24+7.5*n.title.length)),headerCellClass:"amount",editable(s){let i=t().rows.at(s);return i!==void 0&&wn(i,n).editable},renderCell:({row:s})=>o(aD,{rowIdx:s,idx:Tr+a,column:n}),renderEditCell:({row:s})=>o(sD,{rowIdx:s,column:n})}))]}function Zb(e,...t){let{block:r,point:n}=Nu(),a=s=>n(e,s);return{class:["cell",r&&Db(r,e)&&"selected",...t].filter(Boolean).join(" "),onPointerDown:a,onPointerEnter:s=>s.buttons===1&&a(s)}}function jp({tabIndex:e,...t}){let r=Nu().sheet.rows.at(t.rowIdx),n=r&&[r.product.name,r.product.sku,r.way][t.idx];return o("div",{...Zb(t,t.idx>0&&"quiet"),title:n??void 0,children:r&&t.idx===0?o("a",{href:J("edit",{kind:"product",id:r.product.id}),tabIndex:e,draggable:!1,children:n}):r?n:t.idx===0&&"\u2026"})}function aD({column:e,...t}){let{sheet:{rows:r,editing:n,catalog:a},problems:s}=Nu(),i=r.at(t.rowIdx),[u,l]=[i&&wn(i,e),i&&Mu(i,e)],[c,p]=l?[n.edits[l],s.get(l)]:[],d=a.formatIn(e.currency),m=c?Cr(c,a):u?.amountInCents,f=e.listId&&!c&&u?.editable&&i?.listPercentage,y=u?.amountInCents==null?"empty":d.money(u.amountInCents);return o("div",{...Zb(t,"amount",!u?.editable&&"locked",c&&"edited",p&&"wrong",f&&"quiet"),title:p??(c&&`Saved: ${y}`),children:[m!=null?d.money(m):f?`${d.number(f)}%`:c?.text,c&&o("span",{class:"unseen",children:[" (",p??"not saved",")"]})]})}function sD({rowIdx:e,column:t}){let{rows:r,editing:n,catalog:a}=Nu().sheet,s=Z(null),i=Z(r.at(e)).current,u=Z(!1);ue(()=>{s.current.value=ns(i,t,n.edits,a),s.current.focus(),s.current.select()},[]);let l=()=>{n.change(c=>os(c,[{row:i,column:t,text:s.current.value}],a),u.current),u.current=!0};return o("input",{ref:s,class:"amount",inputMode:"decimal",autoComplete:"off","aria-label":`${t.title} of ${i.product.name}`,onInput:l,onKeyDown:({key:c})=>c==="Escape"&&u.current&&n.undo()})}var $u=34,eS=e=>e.nativeEvent;function tS(e){let{sheet:t,block:r,onSelect:n,onSight:a,run:s,onLeave:i}=e,{columns:u,total:l,editing:c}=t,p=Z(null),d=Z(e);d.current=e;let m=Z({anchor:{rowIdx:0,idx:0},extends:!1}).current,f=Tr+u.length-1,y=at(()=>Array.from({length:l},(h,g)=>g),[l]),b=at(()=>Xb(u,()=>d.current.sheet),[JSON.stringify(u)]),x=()=>{let{scrollTop:h,clientHeight:g}=p.current.element,v=15,E=R=>Math.max(0,Math.min(l-1,Math.floor(R/$u)));a(E(h-v*$u),E(h+g+v*$u))};ue(x,[l]),ue(()=>{zp()&&(p.current.element.scrollLeft=2*Qu)},[]);let C=u.at(-1)?.listId;ue(()=>{C&&p.current?.scrollToCell({idx:Tr+u.findIndex(h=>h.listId)})},[C]);let D=h=>{h.rowIdx<0||(m.extends||(m.anchor={rowIdx:h.rowIdx,idx:h.idx}),n(Pb(m.anchor,h),h.rowIdx))},I=(h,g)=>n({top:0,bottom:l-1,left:h,right:g},0),w=(h,g)=>{m.extends=g.shiftKey||g.type==="pointerenter",!(g.pointerType!=="mouse"||g.buttons!==1)&&(p.current?.selectCell(h),D(h))},A=(h,g)=>{let v=eS(g),{key:E,shiftKey:R}=v;m.extends=R&&E!=="Tab"&&h.mode==="SELECT";let L={Enter:R?-1:1,ArrowDown:1,ArrowUp:-1}[E];if(h.mode==="EDIT"){if(v.stopPropagation(),!L)return;g.preventGridDefault(),v.preventDefault(),h.onClose(!1),p.current?.selectCell({idx:h.column.idx,rowIdx:h.rowIdx+L});return}let K=v.ctrlKey||v.metaKey;if(K&&E==="v")return g.preventGridDefault();let[$,V]=[t.rows.at(h.rowIdx),u[(h.column?.idx??0)-Tr]];if(!K&&/^\d$/.test(E)&&$&&V&&!wn($,V).editable)return s(()=>Promise.reject(`${$.product.name} is priced ${$.way}, so that cell cannot be set.`));let Q=K?{a:()=>I(Tr,f),d:()=>s(()=>ku(t,r)),z:R?c.redo:c.undo,y:c.redo}:{delete:()=>s(()=>Up(t,r)),backspace:()=>s(()=>Up(t,r)),escape:i};!r||!Object.hasOwn(Q,E.toLowerCase())||(g.preventGridDefault(),v.preventDefault(),Q[E.toLowerCase()]())};return ue(()=>{let h=new AbortController,g=v=>{let{sheet:E,block:R,run:L}=d.current,K=document.activeElement;if(!R||!p.current?.element?.contains(K))return;let $=v.clipboardData.getData("text/plain");if(K.matches("input")){if(!/[\t\n]/.test($.trim()))return;p.current.selectCell({rowIdx:R.top,idx:R.left})}v.preventDefault();let V=v.type==="copy"?_b(E,R):void 0;v.type==="paste"?L(()=>Tb(E,R,$)):V!==void 0?v.clipboardData.setData("text/plain",V):L(()=>Promise.reject("Nothing was copied, since some of those rows have not been in sight. For all prices, download them under Upload."))};for(let v of["copy","paste"])document.addEventListener(v,g,{signal:h.signal});return()=>h.abort()},[]),o(Yp.Provider,{value:{...e,point:w},children:o("div",{class:"sheet",onClick:({target:h})=>{let g=h.closest("[role=columnheader]"),v=Number(g?.getAttribute("aria-colindex"))-1;g&&I(v,v)},children:o(Jb,{ref:p,"aria-label":"Prices",columns:b,rows:y,rowHeight:$u,onScroll:x,onSelectedCellChange:({rowIdx:h,column:g})=>D({rowIdx:h,idx:g.idx}),onCellKeyDown:A,onCellClick:({selectCell:h},g)=>{eS(g).pointerType==="touch"&&(g.preventGridDefault(),h(!0))}})})})}var Uu=e=>e._which==="ALL",rS=e=>o(Re,{label:"Raise or lower\u2026",children:t=>o(iD,{...e,onClose:t})});function iD({sheet:e,block:t,onClose:r}){let{catalog:n}=e,[a]=F(Ft()),s=t&&t.right>=Tr?e.columns[Math.max(0,t.left-Tr)]:void 0,i={_which:ge("Change",{...s&&{SELECTED:"the selected cells"},ALL:"every price, at once"}),percentage:Dr(it("By")),...ua({currency:({root:c})=>Uu(c)?null:s?.currency}),productGroupIds:Br("Only these groups","group",{when:Uu,hint:`With none, the whole catalog. This is saved ${n.draft?"in the draft":"live"} at once. Deposits, price lists and rules stay, and prices for each piece or unit and a group's own rate table are not rounded.`}),options:tt("Their options too",{when:Uu})},u=async({percentage:c,rounding:p,productGroupIds:d,options:m},f)=>{let y={percentage:c,rounding:p,options:m,productGroupIds:d.length>0?d:null},b=await ii({draft:f.scope.draft},f.signal);if(b.draft?b.draft.version!==a.draftVersion:b.catalogRevision!==a.revision)throw new Error("The prices have changed since you opened this, perhaps by your last try. Cancel, and look at them first.");let x=dn(f,{unchangedSince:b.draft?void 0:a.revision}),{productCount:C,revision:D}=(await M(gf,{input:y},x)).adjustPrices;Dt({text:`Changed the prices of ${ke(C,"product")}.`,revision:D})},l=async({percentage:c,rounding:p},d)=>{let m=(await as(e,t)).filter(b=>b.editable&&Cr(b,n)!=null);if(m.length===0)throw new Error("The selection has no amount that can be changed.");let f=m.map(b=>Cr(b,n)),{adjustedAmounts:y}=await M(yf,{amounts:f,percentage:c,rounding:p},d);ss(e,m.map((b,x)=>({...b,text:n.formatIn(b.column.currency).typedMoney(y[x])})))};return o(Ir,{title:"Raise or lower prices",button:"Change the prices",spec:i,act:(c,p)=>(Uu(c)?u:l)(c,p),onClose:r})}function nS({sheet:e,block:t}){if(!t)return null;let r=async({priceRulesetId:n},a)=>{let s=new Set((await $p(e,t)).map(({product:i})=>i.productGroup.id));await Gr({productGroups:[...s].map(i=>({id:i,input:{priceRulesetId:n}}))},`Set the rules of ${ke(s.size,"group")}.`,a)};return o(Re,{label:"Set rules\u2026",children:n=>o(Ir,{title:`Rules for ${ke(t.bottom-t.top+1,"selected product")}`,button:"Save",spec:{priceRulesetId:ft("Rules","ruleset",{none:"No rules"})},act:r,onClose:n,children:o("p",{children:"They also hold for the other products of the same groups."})})})}var uD={sort:ge("A column for",{RATE:"a length of time",EXTRA:"each further",RUN:"a run size"}),count:mt("How many",{when:e=>e.sort!=="EXTRA"}),period:ge("Unit",za,{when:e=>e.sort!=="RUN"})};function oS({onAdd:e}){let t=({sort:r,count:n,period:a},s)=>{let i=a?.toLowerCase().slice(0,-1);return e(r==="RUN"?`run of ${n}`:r==="EXTRA"?`extra ${i}`:ke(n,i),s)};return o(Re,{label:"Add a column\u2026",children:r=>o(Ir,{title:"Add a column",button:"Add it",spec:uD,act:t,onClose:r,children:o("p",{children:"A length is for products with a rate card or a rate table, and a run size for those priced by run size. A season with its own prices has a column once a product without a rate card has that rule."})})})}var Jn=100,lD=40,aS=(e,t)=>Array.from({length:Math.floor(t/Jn)-Math.floor(e/Jn)+1},(r,n)=>Math.floor(e/Jn)+n);function sS(e,[t,r]){let n=Ft(),[a,s]=F(0),[i,u]=F({}),l=JSON.stringify([e,n.scope,n.revision,n.draftVersion,a]),c=at(()=>({pages:new Map,fresh:new Set,stop:new AbortController}),[l]);ct(()=>()=>c.stop.abort(),[c]);let p=at(()=>new Map,[JSON.stringify(e)]),d=b=>{if(!c.pages.has(b)){let x={...e,page:{number:b+1,size:Jn}},C=M(js,x,qs(n,c.stop.signal)).then(({priceGrid:D})=>(c.stop.signal.throwIfAborted(),p.set(b,D.rows),c.fresh.add(b),u({}),D.rows));C.catch(D=>{c.pages.delete(b),c.stop.signal.aborted||u({failure:He.of(D)})}),c.pages.set(b,C)}return c.pages.get(b)},m=aS(t,r),f=Z();ct(()=>{let b=setTimeout(()=>m.forEach(d),f.current===c?lD:0);return f.current=c,()=>clearTimeout(b)},[c,m.join()]);let y=!i.failure&&m.some(b=>!c.fresh.has(b));return{...i,pending:y,slow:ao(y,a),retry:()=>(u({}),s(a+1)),at:b=>p.get(Math.floor(b/Jn))?.[b%Jn],async between(b,x){let C=[];for(let D of aS(b,x))C.push(...await d(D));return C.slice(b%Jn,b%Jn+x-b+1)}}}var cD=200;async function pD(e,t,r){let{priceGrid:n,record:a}=await M(ff,{search:e,list:t??""},r);return{...n,search:e,list:a}}function iS({params:e}){let t=e.q?.trim()??"",r=ce("grid",[t,e.list],u=>pD(t,e.list,u)),n=Eb(),a=Rb(n),s=Z(null),i=o("a",{class:"button",href:J("edit",{kind:"product"}),children:"New product"});return o("main",{class:"page full",children:[o(Qe,{title:"Price grid",aside:i}),o("div",{class:"toolbar",children:[o($o,{label:"Search by name or SKU",params:e}),o(Re,{label:`Price list: ${r.data?.list?.name??"none"}`,children:u=>o(Sn,{title:"Show a price list's prices too",kind:"list",none:"None",onPick:l=>Ae({list:l??void 0}),onClose:u})})]}),o(pe,{answer:r,keepsStale:!0,children:u=>u.totalCount>0?o(dD,{shape:u,params:e,editing:n,saving:a,onLeave:()=>s.current?.focus()},u.search):u.search?o(Fe,{title:`Nothing matches \u201C${u.search}\u201D`,children:"Try fewer words, or a part of the name or the SKU."}):o(Fe,{title:"No products yet",children:[o("a",{href:J("upload"),children:"Upload a sheet"})," of them, or start with \u201CNew product\u201D."]})}),o(Mb,{editing:n,saving:a,button:s})]})}function dD(e){let{shape:{search:t,list:r,totalCount:n,...a},params:s,editing:i,saving:u,onLeave:l}=e,c=N(),[p,d]=F(()=>Object.values(i.edits).map(({column:$})=>$.name)),m=[...new Set([...a.columns,...p])],[f,y]=F([0,0]),b=sS({search:t,columns:m,list:r?.id},f),x={catalog:c,columns:xb(m,r),total:n,rows:b,editing:i},[{block:C,active:D},I]=F({active:0}),[w,A]=F(),h=$=>{$().then(()=>A(void 0),V=>A(He.of(V)))},g=async($,V)=>{await M(js,{search:t,columns:[...m,$],page:{size:1}},V),d([...p,$])},v=b.at(D)?.product,[E,R]=F();ct(()=>{if(!v||v.id===E)return;let $=setTimeout(()=>(E&&Ae(pp(s)),R(v.id)),cD);return()=>clearTimeout($)},[v?.id]);let[L]=u.problems.values(),K=r?Cn(r):void 0;return o("div",{class:"grid-screen",children:[o("div",{class:"stack",children:[o("div",{class:"actions",children:[o(rS,{sheet:x,block:C}),o(oS,{onAdd:g}),C&&o("button",{class:"button",onClick:()=>h(()=>ku(x,C)),children:"Fill down"}),o(nS,{sheet:x,block:C}),C&&o(Xa,{group:v?.productGroup}),o("span",{class:"note",children:[c.format.number(n)," ",n===1?"product":"products"]})]}),w&&o(No,{failure:w}),o(pe,{answer:{...b,data:null},keepsStale:!0,children:()=>o(tS,{sheet:x,block:C,run:h,onLeave:l,problems:u.problems,onSelect:($,V)=>I({block:$,active:V}),onSight:($,V)=>y([$,V])})})]}),o(fu,{tried:E?{changes:u.sound,sample:{item:E,buyer:K}}:void 0,obstacle:L,params:s})]})}function uS(){return o("main",{class:"page",children:[o(Qe,{title:"History",children:"Every change to the live prices: who made it, when, and what it was."}),o("div",{class:"card",children:o(Tu,{})})]})}function qu(e){let t=[],r;for(let n=e.length-1;n>=0;n--){let a=e[n];if((!r||a.y<r.y)&&(r=a),a.y===r.y)continue;t[0]?.after!==a.x&&t.unshift({after:0,first:a,last:a,dearest:a,cheaper:r});let s=t[0];s.after=e[n-1]?.x??0,s.first=a,a.y>s.dearest.y&&(s.dearest=a)}return t}function lS(e,t){let r=[];for(let n of t){let a=e.findLast(({x:i})=>i<n)?.x??0,s=r.at(-1);s?.after===a?s.last=n:r.push({after:a,first:n,last:n})}return r}var ma=e=>[...new Set(e)].sort((t,r)=>t-r);function cS(e){let t=1;for(let r=0;e>5*t;r++)t=r%3===1?t/2*5:t*2;return Array.from({length:Math.max(1,Math.ceil(e/t))+1},(r,n)=>n*t)}async function pS(e,t,r,n,a){let{rows:s,lists:i}=await sn(e,t.map(d=>({from:r,length:d})),n,a),u=[...new Map(s.flatMap(d=>d.length===null?[]:[[d.length,d]]))].sort(([d],[m])=>d-m),l=u.flatMap(([d,{priceInCents:m}])=>m===null?[]:[{x:d,y:m}]),c=u.flatMap(([d,{priceInCents:m}])=>m===null?d:[]),p=new Map(u.map(([d,m])=>[d,m.till?{till:mD(m.from,m.till)}:{length:String(d)}]));return{points:l,gaps:lS(l,c),longest:u.at(-1)?.[0]??t.at(-1),periods:p,lists:i}}var mD=(e,t)=>e.slice(19)===t.slice(19)?er(et(t)):t;var dS=3660*86400,fD=14*86400,yD=336*4,Bu=6*3600,mS=new Map([[Bu,"6 hours"],[2*86400,"2 days"],[14*86400,"2 weeks"],[42*86400,"6 weeks"],[120*86400,"4 months"],[366*86400,"1 year"]]),Jp=(e,t)=>Array.from({length:Math.floor(t/e)},(r,n)=>(n+1)*e),fS=(e,t)=>t===0?e:fS(t,e%t);function Xp({tiles:e,chargeStep:t}){return[t??3600,...e.map(({length:r})=>r)].reduce(fS,3600)}function Zp(e){return[...mS.keys()].filter(t=>t!==Bu||Xp(e)<3600)}function yS(e,t){let r=1.1*Math.max(...t);return Zp(e).find(n=>n>=r)??Math.min(Math.ceil(r/86400)*86400,dS)}var gS=e=>mS.get(e)??tr(e),ed=e=>e%86400===0?`${e/86400}`:`${e/3600}h`;function hS(e=""){if(e===ed(Bu))return Bu;let[t]=pr(e);return t&&Math.min(t*86400,dS)}function td(e,t){if(t>fD)return 86400*Math.ceil(t/(366*86400));let r=Xp(e);return t/r<=yD?r:3600}function bS(e,t,r){let n=Xp(e),a=e.tiles.flatMap(({length:i})=>[i,i+n]),s=[...Jp(td(e,t),t),t,...a,...r];return ma(s).filter(i=>i<=t)}function Gu(){let[e,t]=F(null),[r,n]=F(0);return ue(()=>{if(!e)return;let a=()=>n(e.clientWidth),s=new ResizeObserver(a);return a(),s.observe(e),()=>s.disconnect()},[e]),[t,r]}var Wu=300,vn={top:26,right:18,bottom:28},rd=6.8;function cs({title:e,points:t,shape:r,ticks:n,marks:a=[],flagged:s=[],gaps:i=[],start:u,linkTo:l,xText:c,yText:p,yTickText:d}){let[m,f]=Gu(),[y,b]=F(),x=cS(Math.max(...t.map(({y:U})=>U))),C=14+rd*Math.max(...x.map(U=>d(U).length)),[D,I]=[f-vn.right,Wu-vn.bottom],[w,A]=[t[0].x,t.at(-1).x],h=Math.max(A,i.at(-1)?.last??0),g=U=>r==="steps"?U/h:A===w?.5:.04+.92*Math.log(U/w)/Math.log(A/w),v=U=>C+g(U)*(D-C),E=U=>I-U/x.at(-1)*(I-vn.top),R=U=>t.reduce((Y,ie)=>U(ie)<U(Y)?ie:Y),L=R(({x:U})=>Math.abs(U-(y??u))),K=U=>{let Y=U.clientX-U.currentTarget.getBoundingClientRect().left;return R(({x:ie})=>Math.abs(v(ie)-Y)).x},$=U=>l&&(location.hash=l(U)),V=U=>{if(U.key==="Enter")return void $(L.x);let Y=t.length,ie={ArrowLeft:-1,ArrowDown:-1,ArrowRight:1,ArrowUp:1,PageDown:-24,PageUp:24,Home:-Y,End:Y}[U.key];ie&&(U.preventDefault(),b(t[Math.min(Math.max(t.indexOf(L)+ie,0),Y-1)].x))},Q=U=>{let Y=0;return U.filter(({x:ie,text:oe})=>{let Me=oe.length*rd/2,Ie=v(ie)-Me>Y&&v(ie)+Me<f+rd;return Ie&&(Y=v(ie)+Me+8),Ie})},X=[0,...i.map(({last:U})=>U)].flatMap((U,Y)=>{let ie=t.filter(({x:Ie})=>Ie>U&&Ie<=(i[Y]?.after??A));if(ie.length===0)return[];let oe=v(r==="steps"?U:w),Me=ie.map(({x:Ie,y:Le})=>r==="steps"?`V${E(Le)}H${v(Ie)}`:`L${v(Ie)},${E(Le)}`);return[{origin:oe,line:`M${oe},${E(ie[0].y)}${Me.join("")}`}]}),z=r==="dots"?t:t.filter(U=>a.some(({x:Y})=>Y===U.x));return o("div",{children:[o("div",{class:"actions",children:[o("p",{class:"readout",children:[o("strong",{children:p(L.y)})," ",c(L.x)]}),l&&o("a",{href:l(L.x),children:"Explain this price"})]}),o("div",{ref:m,class:"plot",style:{height:Wu},role:"slider",tabIndex:0,"aria-label":e,"aria-valuemin":w,"aria-valuemax":A,"aria-valuenow":L.x,"aria-valuetext":`${p(L.y)} ${c(L.x)}`,onPointerMove:U=>b(K(U)),onPointerDown:U=>b(K(U)),onPointerUp:U=>U.pointerType==="mouse"&&U.button===0&&$(K(U)),onKeyDown:V,children:f>C+vn.right&&o("svg",{width:f,height:Wu,"aria-hidden":"true",children:[s.map(U=>{let[Y,ie]=r==="steps"?[U.after,U.last.x]:[U.first.x,U.cheaper.x],oe={width:Math.max(v(ie)-v(Y),2),height:I-vn.top};return o("rect",{class:"flagged",x:v(Y),y:vn.top,...oe})}),i.map(({after:U,last:Y})=>o("rect",{class:"gap",x:v(U),y:vn.top,width:Math.max(v(Y)-v(U),1),height:I-vn.top})),x.map(U=>o(O,{children:[o("line",{class:"rule",x1:C,x2:D,y1:E(U),y2:E(U)}),o("text",{x:C-8,y:E(U)+4,"text-anchor":"end",children:d(U)})]})),Q(n).map(({x:U,text:Y})=>o("text",{x:v(U),y:Wu-8,"text-anchor":"middle",children:Y})),a.map(({x:U})=>o("line",{class:"mark",x1:v(U),x2:v(U),y1:vn.top-6,y2:I})),Q(a).map(({x:U,text:Y})=>o("text",{class:"mark-name",x:v(U),y:12,"text-anchor":"middle",children:Y})),X.map(({origin:U,line:Y})=>o(O,{children:[o("path",{class:"area",d:`${Y}V${I}H${U}Z`}),o("path",{class:"line",d:Y})]})),z.map(({x:U,y:Y})=>o("circle",{class:"dot",cx:v(U),cy:E(Y),r:3.5})),o("line",{class:"cursor",x1:v(L.x),x2:v(L.x),y1:E(L.y),y2:I}),o("circle",{class:"cursor",cx:v(L.x),cy:E(L.y),r:5.5})]})})]})}var nd=5;function Hu({title:e,points:t,flagged:r,caseAt:n,xText:a}){let{format:s}=qe(),i=({x:l,y:c})=>`${s.money(c)} for ${a(l)}`,u=t.filter(({x:l})=>n.includes(l));return o(O,{children:[u.length>0&&o("section",{class:"callout","aria-label":"The finding's case",children:[o("h3",{children:"The finding's case"}),o("p",{children:[u.map(i).join(", and "),"."]})]}),r.length>0&&o("section",{class:"callout warning","aria-label":e,children:[o("h3",{children:e}),r.slice(0,nd).map(({dearest:l,cheaper:c})=>o("p",{children:[i(l),", but only ",i(c),"."]})),r.length>nd&&o("p",{children:["The plot shades ",r.length-nd," more."]})]})]})}var gD=[3600,6*3600,86400,7*86400,30*86400];function SS(e){let{order:t}=e,r=zt("length",t,(n,a)=>sn(t,[ia(t)],n,a));return o(pe,{answer:r,children:({rows:n})=>o(hD,{...e,chosen:n[0]?.length??86400})})}function hD({item:e,order:t,params:r,chosen:n}){let{format:a}=qe(),s=pr(r.case),i=e.tiles.map(f=>f.length),u=yS(e,s.length>0?s:[n,...i]),l=hS(r.span)??u,c=r.rules?t.from:void 0,p=bS(e,l,[...s,n]),d=zt("by length",[t,p,c],(f,y)=>pS(t,p,c,f,y)),m=o("div",{class:"segments",role:"group","aria-label":"Longest rental shown",children:ma([...Zp(e),u]).map(f=>o("button",{"aria-pressed":f===l,onClick:()=>Ae({span:ed(f)}),children:gS(f)}))});return o(se,{title:"Price by rental length",aside:m,children:[o(Fn,{on:c!==void 0,onChange:f=>Ae({rules:f?"1":void 0}),children:["Apply the rules, for a pickup on ",a.fullDateTime(t.from)]}),o(pe,{answer:d,children:f=>o(O,{children:[o(kr,{names:f.lists}),f.points.length>0&&o(bD,{item:e,prices:f,params:r,caseAt:s,start:s[0]??n}),o(SD,{prices:f,params:r}),o(ID,{item:e,prices:f})]})}),o("p",{class:"note",children:["The total of the order above, at steps of ",tr(td(e,l)),e.tiles.length>0&&` and at each ${e.tileNoun}`,"."]})]})}var IS=({periods:e},t,r)=>J("price",{...t,case:void 0,...e.get(r)});function bD(e){let{item:t,prices:r,params:n,caseAt:a,start:s}=e,{points:i,gaps:u,longest:l}=r,{format:c}=qe(),p=qu(i),d=gD.find(y=>l/y<=18)??365*86400,m=Jp(d,l).map(y=>({x:y,text:d<86400?`${y/3600} h`:`${y/86400} d`})),f=t.tiles.filter(({length:y})=>y<=l).map(({name:y,length:b})=>({x:b,text:y}));return o(O,{children:[o(cs,{title:"Price against rental length",shape:"steps",points:i,gaps:u,ticks:m,marks:f,flagged:p,start:s,xText:y=>`for ${tr(y)}`,linkTo:y=>IS(r,n,y),yText:c.money,yTickText:c.shortMoney}),o(Hu,{title:"Longer is cheaper",points:i,flagged:p,caseAt:a,xText:tr})]})}function SD({prices:e,params:t}){let{gaps:r}=e;return r.length===0?null:o("section",{class:"callout no-price","aria-label":"Lengths with no price",children:[o("h3",{children:"Lengths with no price"}),o("ul",{children:r.map(({first:n,last:a})=>o("li",{children:o("a",{href:IS(e,t,a),children:[tr(n),a>n&&` to ${tr(a)}`]})}))}),o("p",{class:"note",children:"Choose one to see why."})]})}function ID({item:e,prices:{points:t,gaps:r}}){let{format:n}=qe(),a=e.tiles.flatMap(({name:i,length:u})=>{let l=t.find(({x:p})=>p===u),c=r.some(({first:p,last:d})=>p<=u&&u<=d);return l||c?[{name:i,length:u,price:l?n.money(l.y):"No price"}]:[]});if(a.length===0)return null;let s=Lt(e.tileNoun);return o("table",{class:"grid","aria-label":`${s}s`,children:[o("thead",{children:o("tr",{children:[o("th",{children:s}),o("th",{children:"Covers up to"}),o("th",{class:"amount",children:"Price at that length"})]})}),o("tbody",{children:a.map(({name:i,length:u,price:l})=>o("tr",{children:[o("th",{scope:"row",children:i}),o("td",{children:tr(u)}),o("td",{class:"amount",children:l})]}))})]})}var CD=500,CS={factor:10,least:1e3},wD=[1,2,3,4,5,6,7,8].flatMap(e=>[1,2,5].map(t=>t*10**e));function od({quantity:e,endQuantity:t}){let r=t??Math.min(Math.max(CS.factor*e,CS.least),Oi);return[r,...wD.filter(n=>n>e&&n<r)]}function xD({measurePrices:e},t=[]){return e.flatMap(({tierScope:r,tiers:n},a)=>n.flatMap(({upTo:s})=>{let i=Math.floor(Number(s)/Number(t[a]?.units)+.001);return r==="LINE"&&i>=1&&i<Oi?[i,i+1]:[]}))}async function wS(e,t,r,n,a,s){let i={...t,context:a,quantity:e.firstQuantity,optionIds:n?[]:t.optionIds},{runSizes:u,price:l,reason:c}=(await M(Oo,i,s)).configurator,p=u.flatMap(({quantity:w,priceInCents:A})=>A===null?[]:[{x:w,y:A}]),d=e.kind==="run"?u.flatMap(od):[1,...od({quantity:1,endQuantity:null})];e.pricedBetweenRuns&&d.push(...od({quantity:e.firstQuantity,endQuantity:u.at(-1)?.quantity??null}));let m=new Set(u.map(({quantity:w})=>w)),f=[...r,...xD(e,l?.measureCharges),...d].filter(w=>!m.has(w)),y=ma([...f,...m].slice(0,CD)),{quantity:b,...x}=t,D=(await Eu(Ys,{...x,context:a},"quantity",y,s)).flatMap(w=>w??[]),I=D.filter(({quantity:w})=>!m.has(w)).map(w=>({x:w.quantity,y:n?w.basePriceInCents:w.priceInCents}));return{points:[...p,...I].sort((w,A)=>w.x-A.x),unavailable:u.filter(w=>w.reason!==null),reason:c,lists:na(D)}}function xS({item:e,order:t,params:r}){let{format:n}=qe(),a=pr(r.case),s=r.bare!==void 0,i=zt("by quantity",[t,a,s],(c,p)=>wS(e,t,[t.quantity,...a],s,c,p)),u=s&&e.optionGroups.some(({minChoices:c})=>c>0)?void 0:c=>J("price",{...r,quantity:String(c),...s&&{options:void 0}}),l=e.optionGroups.length>0&&o(Fn,{on:!s,onChange:c=>Ae({bare:c?void 0:"1"}),children:"Include the chosen options"});return o(se,{title:"Price by quantity",aside:l,children:o(pe,{answer:i,children:({points:c,unavailable:p,reason:d,lists:m})=>o(O,{children:[o(kr,{names:m}),c.length===0?o(Fe,{title:"No quantity has a price",children:d?dt(d):"Choose other options."}):o(vD,{points:c,caseAt:a,start:a[0]??t.quantity,linkTo:u}),p.map(({quantity:f,reason:y})=>o("p",{class:"note",children:[n.number(f)," is not available: ",y]}))]})})})}function vD(e){let{points:t,caseAt:r,start:n,linkTo:a}=e,{format:s}=qe(),i=qu(t),u=p=>`${s.number(p)} ${p===1?"piece":"pieces"}`,l=t.filter(({x:p},d)=>p<10||t[d+1]?.x!==p+1),c={shape:"dots",start:n,linkTo:a,ticks:l.map(({x:p})=>({x:p,text:s.number(p)}))};return o(O,{children:[o("div",{class:"plots",children:[o(cs,{...c,title:"Total against quantity",points:t,flagged:i,xText:p=>`in all for ${u(p)}`,yText:s.money,yTickText:s.shortMoney}),o(cs,{...c,title:"Price per piece against quantity",points:t.map(({x:p,y:d})=>({x:p,y:Number(Oa(d,p))})),xText:p=>`a piece for ${u(p)}`,yText:s.fineMoney,yTickText:s.fineMoney})]}),o(Hu,{title:"More is cheaper",points:t,flagged:i,caseAt:r,xText:u}),o("table",{class:"grid","aria-label":"Run sizes",children:[o("thead",{children:o("tr",{children:[o("th",{children:"Quantity"}),o("th",{class:"amount",children:"Per piece"}),o("th",{class:"amount",children:"Total"})]})}),o("tbody",{children:t.map(({x:p,y:d})=>o("tr",{children:[o("th",{scope:"row",children:a?o("a",{href:a(p),children:s.number(p)}):s.number(p)}),o("td",{class:"amount",children:s.fineMoney(Oa(d,p))}),o("td",{class:"amount",children:s.money(d)})]}))})]})]})}var vS=6,PD={ArrowLeft:-1,ArrowRight:1,ArrowUp:-7,ArrowDown:7},ps=(e,t)=>Date.UTC(e,t)/1e3;function PS({order:e,params:t}){let{format:r}=qe(),n=et(e.from),a=et(e.till)-n,s=(Ea(n+a)-Ea(n))/86400,[i]=pr(t.year).filter(y=>y>=1e3&&y<3e3),u=i??Number(e.from.slice(0,4)),l=ps(u,0)+n-Ea(n),c=(ps(u,12)-ps(u,0))/86400,p=y=>({from:er(y),till:er(y+a)}),d=zt("calendar",[e,u],async(y,b)=>{let x=Array.from({length:c},(w,A)=>l+A*86400),{rows:C,lists:D}=await sn(e,x.map(p),y,b),I=C.map((w,A)=>({pickup:x[A],cents:w.priceInCents??void 0,regular:w.regularPriceInCents}));return{year:u,days:I,lists:D}}),m=y=>J("price",{...t,year:void 0,...p(y)});return o(se,{title:"Price by pickup day",aside:o("div",{class:"stepper",children:[o("button",{class:"button","aria-label":"Previous year",onClick:()=>Ae({year:String(u-1)}),children:"\u2039"}),o("strong",{children:u}),o("button",{class:"button","aria-label":"Next year",onClick:()=>Ae({year:String(u+1)}),children:"\u203A"})]}),children:[o("p",{class:"note",children:["The total of the order above, picked up at ",r.clock(n)," and returned at"," ",r.clock(n+a)," ",s===0?"that day":`${ke(s,"day")} later`,". Choose a day to see why."]}),o(pe,{answer:d,children:({lists:y,...b})=>o(O,{children:[o(kr,{names:y}),o(AD,{...b,chosen:n,linkTo:m},b.year)]})})]})}function DD(e){let t=e.flatMap(({cents:a})=>a??[]),r=[...new Set(t)].sort((a,s)=>a-s),n=Math.min(vS,r.length);return Array.from({length:n},(a,s)=>{let i=r[Math.floor(s*r.length/n)],u=r[Math.floor((s+1)*r.length/n)-1],l=n===1?0:Math.round(s*(vS-1)/(n-1));return{low:i,high:u,shade:l,days:t.filter(c=>c>=i&&c<=u).length}})}function AD(e){let{year:t,days:r,chosen:n,linkTo:a}=e,{format:s}=qe(),[i,u]=F(n),l=r.find(({pickup:C})=>C===i)??r[0],c=DD(r),p=r.filter(({cents:C})=>C===void 0).length,d=({cents:C})=>C===void 0?"No price":s.money(C),m=({cents:C})=>C===void 0?"unpriced":`heat-${c.find(({high:D})=>C<=D).shade}`,f=C=>{let D=PD[C.key];if(!D)return;C.preventDefault();let I=[...C.currentTarget.querySelectorAll("a")];I[I.indexOf(C.target)+D]?.focus()},y=(C,D)=>{let I=`${s.date(C.pickup)}: ${d(C)}`;return o("a",{href:a(C.pickup),class:m(C),style:D===0?{gridColumnStart:Ra(C.pickup)+1}:void 0,title:I,"aria-label":I,"aria-current":C.pickup===n?"date":void 0,tabIndex:C===l?0:-1,onFocus:()=>u(C.pickup),onPointerEnter:()=>u(C.pickup),children:D+1})},b=r[0].pickup-Ra(r[0].pickup)*86400,x=Array.from({length:7},(C,D)=>s.weekdayLetter(b+D*86400));return o(O,{children:[o("p",{class:"readout pinned",children:[o("strong",{children:d(l)})," ",s.date(l.pickup)," ",o(qi,{regular:l.regular,price:l.cents})]}),o("ul",{class:"legend","aria-label":"Prices",children:[c.map(({low:C,high:D,shade:I,days:w})=>o("li",{title:ke(w,"day"),children:[o("i",{class:`heat-${I}`})," ",s.money(C),D>C&&` \u2013 ${s.money(D)}`]})),p>0&&o("li",{title:ke(p,"day"),children:[o("i",{class:"unpriced"})," No price"]})]}),o("div",{class:"year",onKeyDown:f,children:Array.from({length:12},(C,D)=>{let[I,w]=[ps(t,D),ps(t,D+1)];return o("div",{children:[o("h3",{children:s.month(I)}),o("div",{class:"month",children:[x.map(A=>o("span",{"aria-hidden":"true",children:A})),r.filter(({pickup:A})=>A>=I&&A<w).map(y)]})]})})})]})}function DS({item:e,params:t}){let r=Fi(e,t,N().timeZone),n=Vi(e,{...r,optionIds:t.options?.split(",")??[]}),a=zt("case",n,async(u,l)=>typeof n=="string"||e.optionGroups.length===0?[]:(await M(Oo,{...n,context:u},l)).configurator.suggestedOptionIds),{data:s,pending:i}=a;return ue(()=>{i||Ae({...Li(r),options:s?.join()||t.options,fill:void 0})},[i]),o(pe,{answer:a,children:()=>null})}var AS=e=>({from:et(e.from),till:et(e.till)});function TD({priceInCents:e,value:t}){return e<0||t?.startsWith("-")?"discounted":e>0||t!==null?"surcharged":"charged"}function TS(e,t){if(!e.from||!e.till)return[];let r=e.stretches.map(a=>({kind:a.charged?"charged":"free",...AS(a),length:a.length})),n=(e.priceRuleValues?.price??[]).map(a=>{let s=TD(a),i=a.adjustments.map(u=>({kind:s,...AS(u),cents:u.priceInCents}));return{name:a.name,cents:a.priceInCents,stretches:i}});return[{name:t,stretches:r},...n]}var ad={charged:"Charged",free:"Free",surcharged:"Surcharged",discounted:"Discounted"},_D=[3600,3*3600,6*3600,12*3600,86400,...[2,7,14,28,91,182,364,1456].map(e=>e*86400)],_S=64,ES="8px";function RS({parts:e,named:t,ofSeveral:r}){let{format:n}=qe(),[a,s]=Gu(),i=e.flatMap(w=>TS(w,t?w.item.name:"Rental time")),u=i.flatMap(w=>w.stretches),{from:l,till:c}=e[0]??{};if(!l||!c||u.length===0)return null;let p=u.reduce((w,{from:A})=>Math.min(w,A),et(l)),d=u.reduce((w,{till:A})=>Math.max(w,A),et(c)),m=w=>`${100*w/(d-p)}%`,f=({kind:w,from:A,till:h})=>{let[g,v]=[m(A-p),m(h-A)];return w!=="free"?{left:g,width:v}:{left:`min(${g}, 100% - ${ES})`,width:v,minWidth:ES}},y=_D.find(w=>(d-p)/w*_S<=s)??1/0,b=[];for(let w=Math.ceil(p/y)*y;w<d;w+=y)b.push(w);let x=w=>w%86400!==0?n.clock(w):y<=2*86400?n.dayOfWeek(w):n.dayOfMonth(w),C=({from:w,till:A})=>`${n.dateTime(w)} \u2013 ${n.dateTime(A)}`,D=Object.entries(ad).filter(([w])=>u.some(A=>A.kind===w)),I=o("ul",{class:"legend",children:D.map(([w,A])=>o("li",{children:[o("i",{class:w})," ",A]}))});return o(se,{title:"Timeline",aside:I,children:[o("div",{class:"timeline",role:"img","aria-label":"The stretches of the period, which the table below lists",children:[i.map(w=>o(O,{children:[o("div",{class:w.cents===void 0?"lane-name":"lane-name rule",children:[w.name," ",w.cents!==void 0&&o("small",{children:[n.signedMoney(w.cents),r&&" each"]})]}),o("div",{class:"lane",children:[w.stretches.map(A=>o("span",{class:A.kind,title:`${ad[A.kind]}: ${C(A)}`,style:f(A)})),b.map(A=>o("i",{style:{left:m(A-p)}}))]})]})),o("div",{class:"axis",ref:a,children:b.filter(w=>(d-w)/(d-p)*s>_S*.7).map(w=>o("span",{style:{left:m(w-p)},children:x(w)}))})]}),r&&i.some(w=>w.cents!==void 0)&&o("p",{class:"note",children:"A rule's amount is for one piece, before any discount."}),o(ED,{lanes:i,period:C})]})}function ED({lanes:e,period:t}){let{format:r}=qe();return o("details",{children:[o("summary",{children:"List the stretches"}),o("table",{class:"grid",children:o("tbody",{children:e.flatMap(({name:n,stretches:a})=>a.map(s=>o("tr",{children:[o("th",{scope:"row",children:[n,": ",ad[s.kind].toLowerCase()]}),o("td",{children:t(s)}),o("td",{class:"amount",children:s.cents===void 0?tr(s.length):r.signedMoney(s.cents)})]})))})})]})}function MS({item:e,order:t}){let{staff:r}=N(),{format:n}=qe(),a=zt("price",t,(l,c)=>pu(e,t,{context:l,staff:r,format:n,via:c})),s=e.kind==="bundle",i=Z(null),u=a.data!==void 0||a.failure!==void 0;return ue(()=>{!u||document.activeElement!==document.body||(i.current?.focus({preventScroll:!0}),i.current?.querySelector(".total, .alert")?.scrollIntoView({block:"center"}))},[u]),o("div",{ref:i,class:"result",role:"group","aria-label":"The price",tabIndex:-1,children:o(pe,{answer:a,children:l=>"reason"in l?o(lu,{item:e,...l}):o("div",{class:"price-view",children:[o(RD,{item:e,price:l,current:!a.pending}),o(uu,{price:l}),o("div",{class:"reasons",children:[o(mu,{price:l,named:s}),o(du,{price:l,named:s})]}),e.dated&&o(RS,{parts:l.parts,named:s,ofSeveral:s||l.order.quantity>1})]})})})}function RD({item:e,price:t,current:r}){let{taxMode:n,draft:a,pastAt:s}=N(),i=qe(),{format:u}=i,{order:l,chargeLabel:c,measures:p,total:d,regular:m,lists:f}=t,[y,b]=F(),x=Xe(()=>b({order:l,forSameBuyer:nh(e.name,l,i)})),C=e.kind==="run"||e.chargedBy&&l.quantity>1,D=[c,...p.map(I=>Bi(u,I)),C&&`${u.fineMoney(Oa(d,l.quantity))} a piece`,`quantity ${u.number(l.quantity)}`];return o("section",{class:"card total","aria-label":"Total",children:[o("h2",{children:["Total, ",n==="INCLUSIVE"?"with":"before"," tax"]}),o("output",{children:u.money(d)}),o(qi,{regular:m,price:d}),o(kr,{names:f}),o("p",{children:D.filter(Boolean).join(" \xB7 ")}),o("div",{class:"actions",hidden:!!(a||s||l.chargeLength),children:[o("button",{class:"button",disabled:!r,onClick:x,children:"Add to quote"}),o("span",{"aria-live":"polite",children:y?.order===l&&o(O,{children:[o("a",{href:J("quote"),children:"Added. Open the quote"}),!y.forSameBuyer&&". It is for another buyer, so its price there may differ."]})})]})]})}function kS({id:e,route:t}){let{format:r}=N(),n=ce("item",e,u=>Wn(e,r,u)),{from:a,till:s,q:i}=t.params;return o(O,{children:[o("a",{class:"back",href:J(t.view,{from:a,till:s,q:i}),children:"\u2190 All products and bundles"}),o(pe,{answer:n,children:u=>u&&t.params.fill?o(DS,{item:u,params:t.params}):u?o(kD,{item:u,route:t}):o(Fe,{title:"This item is not in the catalog",children:"The link may be incomplete, or the item hidden from your key. Search for it by name."})})]})}function MD(e){let t=[["price","Price"]];return(e.kind==="run"||e.chargedBy)&&t.push(["quantity","By quantity"]),e.dated&&t.push(["plot","By length"],["calendar","Calendar"]),t}function kD({item:e,route:t}){let{admin:r,pastAt:n}=N(),a=MD(e),s=t.view==="plot"&&!e.dated?"quantity":t.view,i=a.some(([b])=>b===s)?s:"price",u=i==="plot"||i==="calendar"?{...t.params,length:void 0}:t.params,l=Gi(e,u),{fields:c,order:p,obstacle:d}=l,m={...u,...Li(c),case:void 0};ue(()=>{let b=u.from===void 0||u.till===void 0;e.dated&&b&&Ae({from:c.from,till:c.till})},[t.params]);let f=()=>d||!p?o(Vt,{children:d}):i==="quantity"?o(xS,{item:e,order:p,params:u}):i==="price"||cp(e,p)?o(MS,{item:e,order:p}):i==="calendar"?o(PS,{order:p,params:u}):o(SS,{item:e,order:p,params:u}),y=r&&!n&&o("a",{class:"button",href:J("edit",{kind:e.kind==="bundle"?"bundle":"product",id:e.id}),children:"Edit"});return o(O,{children:[o(Qe,{title:e.name,aside:y,children:e.facts.join(" \xB7 ")}),o(cu,{...l}),o(iu,{params:u}),o("nav",{class:"tabs","aria-label":"Views",children:a.map(([b,x])=>o("a",{href:J(b,b===i?u:m),"aria-current":b===i?"page":void 0,children:x}))}),f()]})}function OS({route:e}){let t=e.params.q??"",[r,n]=F(!1),a=ce("search",t.trim(),p=>Ui(t.trim(),p)),s=Z(null),i=()=>[...s.current.querySelectorAll("input, li a")];ue(()=>{let p=d=>{d.key!=="/"||d.target.matches("input, textarea, select")||(d.preventDefault(),i()[0]?.focus())};return addEventListener("keydown",p),()=>removeEventListener("keydown",p)},[]),ue(()=>{!r||a.pending||(n(!1),i()[1]?.click())},[r,a.pending]);let{item:u,from:l,till:c}=e.params;return o("aside",{class:"search",ref:s,"aria-label":"Catalog",onKeyDown:$i(i),children:[o("div",{class:"search-box",role:"search",children:[o("input",{type:"search","aria-label":"Search products and bundles",placeholder:"Search by name or SKU",maxLength:200,value:t,onInput:p=>Ae({q:p.currentTarget.value||void 0}),onKeyDown:p=>n(p.key==="Enter")}),!t&&o("kbd",{"aria-hidden":"true",children:"/"})]}),o(pe,{answer:a,children:({text:p,sections:d,more:m})=>o(O,{children:[d.map(({title:f,items:y})=>o("section",{children:[o("h2",{children:f}),o("ul",{children:y.map(({id:b,name:x,detail:C})=>o("li",{children:o("a",{href:J(e.view,{item:b,from:l,till:c,q:e.params.q}),"aria-current":b===u||void 0,children:[x," ",o("small",{children:C})]})},b))})]},f)),m&&o("p",{class:"note",children:"There are more. Type to narrow the list."}),d.length===0&&o(OD,{text:p})]})})]})}function OD({text:e}){return e?o(Fe,{title:`Nothing matches \u201C${e}\u201D`,children:"Try fewer words, or a part of the name or the SKU."}):o(Fe,{title:"The catalog is empty",children:"Its owner can add products here, with an admin key."})}function FS(e){let{item:t}=e.params;return o("div",{class:t?"workspace has-item":"workspace",children:[o(OS,{route:e}),o("main",{children:t?o(kS,{id:t,route:e},t):o(FD,{})})]})}function FD(){let{admin:e,staff:t,pastAt:r}=N(),{data:n,pending:a}=ce("product count",null,i=>M(Af,{},i)),s=e&&!r&&!a&&n?.products.totalCount===0;return ue(()=>{document.title="Explorer \xB7 Ratebook"},[]),ue(()=>{s&&location.replace(J("start"))},[s]),o("div",{class:"welcome",children:[o("h1",{tabIndex:-1,children:"Every price, explained"}),o(Fe,{title:"Pick a product or a bundle",children:["See what it costs for any dates and why, how the price grows with the length of the rental, and which days of the year cost more.",e&&o(O,{children:[" ","To change prices, open ",o("a",{href:J("grid"),children:"the grid"}),"."]}),t&&o(O,{children:[" ","Or start with the ",o("a",{href:J("findings"),children:"likely pricing mistakes"}),"."]})]})]})}var Ku={OPEN:"Open",ACCEPTED:"Accepted",DECLINED:"Declined",EXPIRED:"Expired",CANCELLED:"Cancelled",SUPERSEDED:"Superseded"};function ds({quote:{status:e,whyNotAcceptable:t}}){return e==="OPEN"&&t?o("span",{class:"badge warning",children:"Cannot be accepted"}):o("span",{class:`badge ${e.toLowerCase()}`,children:Ku[e]})}var sd=(e="")=>fn(`${e}T00:00`);function LD({q:e="",status:t="",from:r,till:n}){let[a,s]=[sd(r)?r:void 0,sd(n)?`${n} 23:59:59`:void 0];return{search:e.trim().replace(/^(#|quote #?)(?=\d+$)/i,"")||void 0,status:Object.hasOwn(Ku,t)?t:void 0,createdAt:a||s?{gte:a,lte:s}:void 0}}function VS({params:e}){let t=Hn(e),[r,n]=[LD(e),{number:t.page,size:Tt}],a=/^\d{1,9}$/.test(r.search??"")?Number(r.search):void 0,s={filter:r,page:n,numbered:{...r,number:a},asksForNumber:a!==void 0&&n.number===1},i=ce("quotes",s,c=>M(Tf,s,c),{watches:!0}),u=In();return o("main",{class:"page",children:[o(Qe,{title:"Quotes",aside:o("button",{class:"button primary",onClick:()=>(So(),aa()),children:"Start a quote"})}),o(sa,{also:u}),o("div",{class:"toolbar filters",children:[o($o,{label:"Number, customer or reference",params:e}),o(It,{label:"Status",children:o("select",{"aria-label":"Status",value:r.status??"",onInput:({currentTarget:c})=>Ae({status:c.value||void 0,page:void 0}),children:[o("option",{value:"",children:"Any"}),Object.entries(Ku).map(([c,p])=>o("option",{value:c,children:p}))]})}),o(LS,{label:"Saved from",name:"from",params:e}),o(LS,{label:"Saved until",name:"till",params:e})]}),o(pe,{answer:i,children:({quotes:{nodes:c,totalCount:p},numbered:d})=>{let[m]=d?.nodes??[];return p>0?o(O,{children:[o(VD,{quotes:m?[m,...c.filter(({id:f})=>f!==m.id)]:c}),o(Wt,{...t,total:p})]}):Object.values(r).some(Boolean)?o(Fe,{title:"No quote matches",children:["Try fewer words, or ",o("a",{href:J("quotes"),children:"show them all"}),"."]}):o(Fe,{title:"No quote has been saved yet",children:"Start one, and send its link to your customer."})}})]})}function LS({label:e,name:t,params:r}){let[n,a]=F(!1),s=({currentTarget:{value:u,validity:l}})=>{a(l.badInput),u!==(r[t]??"")&&Ae({[t]:u||void 0,page:void 0})},i=n||r[t]!==void 0&&!sd(r[t]);return o(It,{label:i?`${e}: complete the date`:e,children:o("input",{type:"date",max:"2999-12-31","aria-invalid":i,value:r[t]??"",onInput:s,onKeyUp:s})})}function VD({quotes:e}){let{format:t}=N(),r=(n,a)=>o("td",{class:"day","data-label":n,children:a&&t.date(a)});return o("div",{class:"card",children:o("table",{class:"grid quotes","aria-label":"Saved quotes",children:[o("thead",{children:o("tr",{children:[o("th",{children:"Quote"}),o("th",{children:"Customer"}),o("th",{children:"Saved"}),o("th",{children:"Pickup"}),o("th",{children:"Valid until"}),o("th",{children:"Status"}),o("th",{class:"amount",children:"Total"})]})}),o("tbody",{children:e.map(n=>o("tr",{children:[o("th",{scope:"row",children:o("a",{href:J("quote",{saved:n.id}),children:["Quote ",n.number]})}),o("td",{class:"customer",children:[o("bdi",{children:n.customerName})," ",o("small",{class:"below",children:n.customerReference})]}),r("Saved",n.createdAt),r("Pickup",n.calculation.from),r("Valid until",n.validUntil),o("td",{children:o(ds,{quote:n})}),o("td",{class:"amount",children:t.moneyIn(n.calculation,n.calculation.totalInCents)})]},n.id))})]})})}function QS({input:e,calculation:t}){let r=({from:n,till:a})=>({from:yo(n),till:yo(a)});return{...e,...r(e),validUntil:yo(e.validUntil),context:{...e.context,at:yo(e.context.at)},taxRegion:t.taxRegion,lines:e.lines.map((n,a)=>({...n,...r(n),_name:t.lines[a].name}))}}function NS({quote:e}){let t=N(),{id:r,number:n,detailsVersion:a,status:s,catalogRevision:i}=e,u=(p,d,m)=>o("button",{class:"button",onClick:Xe(()=>(So({values:dr(Zi,d,t),revises:m}),aa())),children:p}),l=QS(e),c=(p,d)=>s!=="SUPERSEDED"&&u(p,l,{id:r,number:n,detailsVersion:a,atAgreedPrices:d});return o(se,{title:"Change it",children:[o("div",{class:"actions",children:[o(Re,{label:"Correct the details",hidden:s!=="OPEN"&&s!=="EXPIRED",children:p=>o(QD,{quote:e,onClose:p})}),i!==null&&c("Revise at the agreed prices",!0),c("Revise at today's prices",!1),u("Duplicate",{...l,customerReference:null,context:{...l.context,at:null}})]}),i===null&&s!=="SUPERSEDED"&&o("p",{class:"note",children:"It is older than the history of your prices. To keep what was agreed, give its lines an agreed price."})]})}function QD({quote:e,onClose:t}){let r=N(),[{start:n,spec:a}]=F(()=>({start:Ba(e),spec:ta(e.validUntil)})),s=Ba(e),i=bn.filter(l=>s[l]!==n[l]),u=l=>Jo(a,qr(a,dr(a,n,r),r).input,l);return o(Ir,{title:`Correct quote ${e.number}`,button:"Save the details",spec:a,start:n,onClose:t,act:(l,c)=>M(Xs,{id:e.id,input:u(l),detailsVersion:e.detailsVersion},c),children:[o("p",{children:"Its link and its amounts stay. A customer who has it open is shown the change before answering."}),i.length>0&&o("div",{class:"callout warning story",role:"alert",children:[o("h3",{children:"Someone else has just changed it"}),i.map(l=>{let c=a[l];return o("p",{children:[c.label,":"," ",o("bdi",{children:s[l]?c.words(s[l],{catalog:r,row:s,root:s}):"(empty)"})]})}),o("p",{children:"Where you have changed the same, saving puts yours in its place. Cancel to keep theirs."})]})]})}function $S({quote:e,onPrint:t}){let r=Z(null),[n,a]=F(""),s=location.origin+e.documentPath;return o(se,{title:"The customer's link",children:[o("input",{ref:r,readOnly:!0,"aria-label":"Link to the document",value:s}),o("div",{class:"actions",children:[o("button",{class:"button primary",onClick:async()=>{r.current.select();try{await navigator.clipboard.writeText(s),a("Copied.")}catch{a("This browser lets no page copy without HTTPS. The link is selected: copy it yourself.")}},children:"Copy the link"}),o("a",{class:"button",href:e.documentPath,target:"_blank",rel:"noreferrer",children:"Open the document"}),o("button",{class:"button",onClick:t,children:"Print"}),o("span",{class:"note","aria-live":"polite",children:n})]}),o("p",{class:"note",children:"Whoever has the link can read and answer the quote. Each version has a link of its own."})]})}function US({quote:e}){let{format:t}=N(),{id:r,number:n,status:a,whyNotAcceptable:s,acceptedBy:i,declineReason:u,decidedAt:l,cancelledAt:c,validUntil:p}=e,[d]=e.versions,m=b=>t.fullDateTime(b),f=p&&(p.includes("T23:59")?t.date(p):m(p)),y=a==="ACCEPTED"||c!==null;return o(se,{title:"Where it stands",aside:o("output",{class:"sum-total",children:t.moneyIn(e.calculation,e.calculation.totalInCents)}),children:[o("div",{class:"story",role:"status",children:[o("p",{children:["Saved on ",m(e.createdAt),"."]}),l&&o("p",{children:[y?"Accepted":"Declined"," ",i&&o(O,{children:["by ",o("bdi",{children:i})," "]}),"on ",m(l),"."]}),u&&o("blockquote",{dir:"auto",children:u}),c&&o("p",{children:["Cancelled on ",m(c),"."]}),!s&&o("p",{children:["The customer can accept it",f&&` until ${f}`,"."]}),a==="EXPIRED"&&o("p",{children:["It was valid until ",f,", and cannot be accepted. Correct that date, or revise it."]}),a==="SUPERSEDED"&&o("p",{children:["It has been revised, and cannot be accepted."," ",o("a",{href:J("quote",{saved:d.id}),children:["Open quote ",d.number]}),"."]})]}),a==="OPEN"&&s&&o(Vt,{children:["It cannot be accepted. ",dt(s)]}),o("div",{class:"actions",hidden:a!=="OPEN"&&a!=="ACCEPTED",children:[o(Re,{label:"Record as accepted",hidden:s!==null,children:b=>o(ND,{quote:e,onClose:b})}),o(Re,{label:"Record as declined",hidden:a!=="OPEN",children:b=>o(Ir,{title:`The customer declines quote ${n}`,button:"Record as declined",spec:{declineReason:de("Their reason, if they gave one",{optional:!0,lines:2})},act:({declineReason:x},C)=>M(Kf,{id:r,declineReason:x},C),onClose:b,children:o("p",{children:"It can then no longer be accepted, only revised. The customer does not see the reason."})})}),o(Re,{label:"Cancel the quote",hidden:a!=="ACCEPTED",children:b=>o(gt,{title:`Cancel quote ${n}?`,button:"Cancel the quote",otherwise:"Keep it",act:x=>M(jf,{id:r},x),onClose:b,children:o("p",{children:["This cannot be undone. Its document will say that it is cancelled",e.calculation.couponCode&&", and its coupon can be used again","."]})})})]})]})}function ND({quote:e,onClose:t}){let[{id:r,detailsVersion:n}]=F(e);return o(Ir,{title:`The customer accepts quote ${e.number}`,button:"Record as accepted",spec:{acceptedBy:de("Who accepted it, if you know",{optional:!0})},act:({acceptedBy:a},s)=>M(Hf,{id:r,acceptedBy:a,detailsVersion:n},s),onClose:t,children:o("p",{children:"Its details can then no longer be corrected. The name stands on its document."})})}var qS=({params:e})=>o($D,{id:e.saved},e.saved);function $D({id:e}){let t=ce("saved quote",e,r=>M(Wf,{id:e},r),{watches:!0});return o("main",{class:"page desk",children:o(pe,{answer:t,keepsStale:!0,children:({quote:r})=>r?o(UD,{quote:r}):o(O,{children:[o(Qe,{title:"There is no such quote"}),o(Fe,{title:"The link may be incomplete, or meant for another server",children:[o("a",{href:J("quotes"),children:"Search the quotes"})," by number or customer."]})]})})})}function UD({quote:e}){let t=Z(null),{previous:r,versions:n}=e;return o(O,{children:[o(Qe,{title:`Quote ${e.number}`,aside:o("a",{href:J("quotes"),children:"All quotes"}),children:[o(ds,{quote:e})," ",o("bdi",{children:e.customerName})]}),o("div",{class:"beside saved",children:[o("div",{class:"stack",children:[o(US,{quote:e}),o($S,{quote:e,onPrint:()=>t.current.contentWindow.print()}),o(NS,{quote:e}),o(sa,{also:In(),revising:e.id}),r&&o(Ri,{number:r.number,before:r.calculation,after:e.calculation}),n.length>1&&o(qD,{quote:e})]}),o(Mi,{page:e.document,frameRef:t})]})]})}function qD({quote:e}){let{format:t}=N();return o(se,{title:"Versions",children:o("ul",{class:"choices",children:e.versions.map(r=>o("li",{children:o("a",{href:J("quote",{saved:r.id}),"aria-current":r.id===e.id||void 0,children:["Quote ",r.number," ",o(ds,{quote:r})," ",o("small",{children:[t.fullDateTime(r.createdAt)," \xB7"," ",t.moneyIn(r.calculation,r.calculation.totalInCents)]})]})},r.id))})})}var BS=wd(Qp(),1);function GS(e,t){let r=URL.createObjectURL(new Blob([t]));Object.assign(document.createElement("a"),{href:r,download:e}).click(),URL.revokeObjectURL(r)}var BD={"Rates by length":[["sku","name","4 hours","1 day","1 week","4 weeks","deposit"],["DIGGER","Mini digger",70,100,300,900,250],["SANDER","Floor sander",25,35,120,360,50]],"One price each":[["sku","name","group","price","per","deposit"],["BIKE-M","City bike M","City bikes",15,"day",50],["BIKE-L","City bike L","City bikes",16,"day",50],["CLEAN","Cleaning","",20,"fixed",""]],"Print runs":[["sku","name","run size","price"],["FLYER-A5","Flyers A5",100,20],["FLYER-A5","Flyers A5",500,45],["FLYER-A5","Flyers A5",1e3,70]]};function ju(){return o("div",{class:"actions",role:"group","aria-label":"Templates",children:[o("span",{class:"note",children:"Download a template:"}),Object.entries(BD).map(([e,t])=>o("button",{type:"button",class:"chip",onClick:()=>GS(`${e}.csv`,BS.default.unparse(t)),children:e}))]})}function WS({list:e}){let{draft:t}=N(),r=vt(),n=(a,s,i,u)=>o("button",{class:"button","aria-disabled":r.busy,onClick:()=>r.run(async l=>{let{contentBase64:c,warnings:p}=(await M(Zf,{format:s,list:u},l)).exportCatalog;GS(`${i}.${s.toLowerCase()}`,Uint8Array.from(atob(c),d=>d.charCodeAt(0))),Dt({text:"Downloaded.",warnings:p.map(dt)})}),children:a});return o(se,{title:"Download",children:[o("p",{class:"note",children:["The prices ",t?"with the draft":"as they are live",". Change a sheet in your spreadsheet program, and upload it again."]}),o("div",{class:"actions",children:[n("Prices for Excel","XLSX","prices"),n("Prices as CSV","CSV","prices"),n("The whole catalog as JSON","JSON","catalog")]}),e&&o("div",{class:"actions",children:[o("span",{children:["The entries of ",o(on,{id:e}),":"]}),n("List for Excel","XLSX","price list",e),n("List as CSV","CSV","price list",e)]}),o(Pt,{action:r})]})}var HS="shop",GD={noun:"shop",spec:{...kp,sellerName:de("Name of the shop"),_taxPercentage:it("Tax",{empty:null,hint:"Empty if you charge none."}),_taxName:de("Name of the tax",{when:e=>e._taxPercentage.trim()!==""})},load:async()=>null,changes({id:e,whole:t}){if(t._taxPercentage===null)return{settings:t};let r={name:"Standard",taxRates:[{name:t._taxName,percentage:t._taxPercentage}]};return{settings:{...t,defaultTaxCategoryId:e},taxCategories:[{id:e,create:!0,input:r}]}},locate:e=>e[1]==="taxCategories"?e.at(-1)==="name"?"_taxName":"_taxPercentage":void 0,Form:Fr("Your shop")};function KS({params:e}){let{sellerName:t}=N();return o("main",{class:"page medium stack",children:[o(Qe,{title:t?`Bring in the prices of ${t}`:"Welcome to Ratebook",children:t?"Step 2 of 2. You can use both ways, at any time.":"Step 1 of 2. All of this can be changed later, under Catalog."}),t?o(HD,{}):o(WD,{params:e})]})}function WD({params:e}){let{currency:t,taxMode:r}=N(),n=yn(),[a]=F(()=>Yt(n(HS))?.id??Bt()),{timeZone:s,locale:i}=Intl.DateTimeFormat().resolvedOptions();return o(Ka,{kind:GD,id:a,name:HS,blank:{currency:t,taxMode:r,timeZone:s,locale:i,_taxName:i==="en-US"?"Sales tax":"VAT"},params:e,button:"Save and go on"})}function HD(){return o(O,{children:[o(se,{title:"From a spreadsheet",children:[o("p",{children:"Upload the price list that you have. You can say what its columns mean, and see every price before it counts."}),o("div",{class:"actions",children:o("a",{class:"button primary",href:J("upload"),children:"Upload a sheet"})}),o(ju,{})]}),o(se,{title:"One by one",children:[o("p",{children:"By the day, by a rate card, by run size or by the square foot, with a sample price as you type."}),o("div",{class:"actions",children:o("a",{class:"button",href:J("edit",{kind:"product"}),children:"Add a first product"})})]})]})}var zu="\u2026",jS={skip:"Nothing: leave it out",name:"Name",sku:"SKU",group:"Group",id:"Id, from a download"},KD=Object.fromEntries(["4 hours","1 day","2 days","3 days","1 week","2 weeks","4 weeks","1 month"].map(e=>[e,`Rate for ${e}`])),zS={price:"Price",...KD,"extra day":"Rate for each further day","run size":"Run size","price each":"Price for each piece",currency:"Currency"},jD={...jS,...zS,"price per day":"Price per day","price per hour":"Price per hour",per:"What the price is for",deposit:"Deposit",ruleset:"Rules",structure:"Rate structure","tax category":"Tax"},zD={...jS,...zS,discount:"Discount in %","min quantity":"From this many pieces"};function YS({readings:e,forList:t,meanings:r,onMeaning:n}){let a=new Map(e.toReversed().map(s=>[s.header,s]));return o(se,{title:"Columns",children:o("ul",{class:"columns",children:[...new Set(e.map(({header:s})=>s))].map(s=>o("li",{children:[o("div",{children:[o("strong",{children:s})," ",o("small",{class:"below",children:a.get(s).example})]}),o(YD,{header:s,meaning:Object.hasOwn(r,s)?r[s]:a.get(s).meaning??"skip",known:t?zD:jD,onMeaning:i=>n(s,i)})]},s))})})}function YD({header:e,meaning:t,known:r,onMeaning:n}){let[a,s]=F(!1),i={...r,[t]:r[t]??Lt(t),[zu]:"Another length, or a season\u2026"},u=l=>(s(l===zu),l!==zu&&n(l));return o("div",{class:"stack",children:[o("select",{"aria-label":`The column ${e} is`,value:a?zu:t,onInput:l=>u(l.currentTarget.value),children:Object.entries(i).map(([l,c])=>o("option",{value:l,children:c},l))}),a&&o("input",{"aria-label":`The length or season of ${e}`,placeholder:"5 days, or High season",onInput:l=>n(l.currentTarget.value.trim()||"skip")})]})}function XS({result:{errors:e,warnings:t,changes:r}}){let n=N();return o(O,{children:[o(id,{title:"Errors",rows:e,children:a=>o(JS,{rows:a,kind:"alert"})}),o(id,{title:"Worth a look",rows:t,children:a=>o(JS,{rows:a,kind:"callout warning"})}),o(id,{title:"What would change",rows:r,children:a=>o(ca,{lines:a.map(s=>{let i=Au({...s,detail:s.oldPriceInCents??s.newPriceInCents?s.detail:qt(s.detail??s.kind)},n);return{...i,what:o(O,{children:[s.action==="CREATE"&&o("span",{class:"badge accepted",children:"New"})," ",s.name," ",o("small",{children:s.sku})," \xB7 ",i.what]})}})})})]})}function id({title:e,rows:t,children:r}){let[n,a]=F(1),s=Math.min(n,Math.ceil(t.length/Tt));return t.length===0?null:o(se,{title:e,children:[r(t.slice((s-1)*Tt,s*Tt)),o(Wt,{page:s,total:t.length,onPage:a})]})}function JS({rows:e,kind:t}){let{withAmounts:r}=N();return o("ul",{class:`${t} stack`,children:e.map(({file:n,sheet:a,row:s,column:i,path:u,value:l,message:c})=>{let p=[n?.replace(/^--(.*)/,(m,f)=>`The ${f.replace("-"," ")} setting`),a&&`sheet \u201C${a}\u201D`,s&&`row ${s}`,i&&`column \u201C${i}\u201D`,u],d=l&&!c.startsWith(`"${l}"`)?`\u201C${l}\u201D `:/^(is|has|must|cannot|means) /.test(c)?"It ":"";return o("li",{children:[o("strong",{class:"below",children:p.filter(Boolean).join(", ")}),dt(d+r(qt(c)))]})})})}var ud="upload",JD=5*2**20,ZS={priceListId:ft("Read it into","list",{none:"The products' own prices"}),rateTables:ge("With several rates, a rental takes",{BEST_RATE:"Best rate: the cheapest mix",RATE_CARD:"The next listed length",STRUCTURE:"The next listed length, in one table for the group"},{when:e=>!e.priceListId,hint:"For products that have no rates yet."}),encoding:de("Text encoding",{optional:!0,placeholder:"windows-1250",hint:"If accents come out wrong."}),markup:Dr(it("Markup on 4over's prices",{empty:null})),productSku:de("SKU for a 4over option",{optional:!0}),optionGroupName:de("Choice for a 4over option",{optional:!0})},eI={files:[],meanings:{}};function XD(e){return new Promise((t,r)=>{let n=new FileReader;n.onload=()=>t({name:e.name,contentBase64:String(n.result).replace(/^data:.*?(;base64,|$)/,"")}),n.onerror=()=>r(new Error(`\u201C${e.name}\u201D cannot be read. It may be a folder, or open in another program.`)),n.readAsDataURL(e)})}function tI({params:e}){let t=N(),[r]=F(()=>Yt(ud)),[n,a]=F(r??eI),[s,i]=F(),u=Bn(ZS,r?.options??dr(ZS,{priceListId:e.list},t)),{files:l,meanings:c}=n;ue(()=>ur(ud,l.length>0?{...n,options:u.values}:void 0),[n,JSON.stringify(u.values)]);let p=()=>(ur(ud,void 0),a(eI)),d=async y=>{if(y.length!==0){if(y.reduce((b,{size:x})=>b+x,0)>JD)return i("Those files are past the limit of 5 MB. Split the sheet, or have it imported with the command \u201Cratebook import\u201D.");await Promise.all(y.map(XD)).then(b=>(a({files:b,meanings:c}),i(void 0)),b=>i(b.message))}},m=Object.entries(c).map(([y,b])=>({header:y,meaning:b})),f={...u.input,files:l,columns:m};return o("main",{class:"page stack",onDragOver:y=>y.preventDefault(),onDrop:y=>(y.preventDefault(),d([...y.dataTransfer.files])),children:[o(Qe,{title:"Upload and download",children:"You see what a file would change before anything does."}),o(se,{title:"Upload",children:[o("label",{class:"drop",children:[o("strong",{children:l.map(({name:y})=>y).join(", ")||"Drop files here, or choose them"}),o("span",{class:"note",children:"An Excel workbook, a CSV file, a download from here, or an answer from Booqable or 4over"}),o("input",{type:"file",class:"unseen",multiple:!0,"aria-label":"Files to upload",onInput:({currentTarget:y})=>d([...y.files]).then(()=>y.value="")})]}),s&&o(Vt,{children:s}),o(ju,{}),o(Gn,{typed:u,showAll:!0,children:[o(Oe,{only:["priceListId","rateTables"]}),o(po,{title:"Encoding, and files from 4over",only:["encoding","markup","productSku","optionGroupName"]})]})]}),l.length>0&&u.unreadable.size===0&&o(ZD,{input:f,meanings:c,onMeanings:y=>a({files:l,meanings:y}),onDone:p}),o(WS,{list:u.input.priceListId??void 0}),l.length>0&&o(Qn,{onDiscard:p})]})}function ZD(e){let{input:t,meanings:r,onMeanings:n,onDone:a}=e,{draft:s}=N(),{revision:i}=Ft(),u=vt(),l=ce("import",t,async f=>(await M(Bl,{input:{...t,dryRun:!0}},f)).importCatalog),[c,p]=F(l.data?.columns??[]);ue(()=>{l.data&&(l.data.columns.length>0||t.columns?.length===0)&&p(l.data.columns);let f=l.data?.columns.map(({header:b})=>b)??[],y=Object.entries(r).filter(([b])=>f.length===0||f.includes(b));y.length<Object.keys(r).length&&n(Object.fromEntries(y))},[l.data]);let d=async(f,y=s?.id)=>{let b=y?{draft:y}:{unchangedSince:i},{applied:x,revision:C}=(await M(Bl,{input:t},{...f,scope:b})).importCatalog;if(!x)throw new Error("Nothing was changed, since the file no longer fits the catalog. See its errors.");a(),Dt({text:"Uploaded.",revision:C}),location.hash=y?J("review",{id:y,draft:y}):J("grid",{list:t.priceListId??void 0})},m=!l.pending&&l.data?.errors.length===0&&l.data.changes.length>0;return o("div",{class:"stack",children:[c.length>0&&o(YS,{readings:c,meanings:r,onMeaning:(f,y)=>n({...r,[f]:y}),forList:!!t.priceListId}),o(pe,{answer:l,children:f=>o(XS,{result:f})}),o("div",{class:"save-bar",children:[o(Pt,{action:u}),o("div",{class:"actions",children:[m&&o("button",{class:"button primary","aria-disabled":u.busy,onClick:()=>u.run(d),children:s?"Apply to the draft":"Apply to the live prices"}),!s&&(m||u.busy)&&o(Re,{label:"Apply to a new draft\u2026",children:f=>o(qo,{onClose:f,onMade:y=>u.run(b=>d(b,y))})}),o("button",{class:"button",onClick:a,children:"Cancel the upload"}),o("span",{class:"note",role:"status",children:l.pending?"Reading\u2026":l.data?.errors.length?"Correct the columns above, or mend the file and drop it again.":l.data&&!m&&"This changes nothing."})]})]})]})}var ld={"quote.created":"A quote is saved","quote.accepted":"A quote is accepted","quote.declined":"A quote is declined","quote.superseded":"A quote is revised","quote.cancelled":"A quote is cancelled","quote.expired":"A quote expires","catalog.changed":"The prices change","draft.failed":"A draft fails to go live"},eA={url:{...de("Address",{placeholder:"https://"}),size:"wide"},eventTypes:Ti("Tell it when",ld,{hint:"With none ticked, of everything."})};function tA({onSecret:e,onClose:t}){let r=Z();return o(Ir,{title:"New webhook",button:"Add it",spec:eA,act:async(a,s)=>{let{webhooks:i}=await M(Gl,{},s),{url:u,known:l}=r.current??{},c=i.find(d=>d.url===u&&!l?.includes(d.id));c&&await M(Wl,{id:c.id},s),r.current={url:a.url,known:i.map(({id:d})=>d)};let{createWebhook:p}=await M(ty,{input:a},s);e(p.secret)},onClose:t})}function rI(){let e=ce("webhooks",null,a=>M(Gl,{},a)),[t,r]=F();return o(pa,{current:"webhooks",children:[o(Qe,{title:"Webhooks",aside:o(Re,{class:"button primary",label:"New webhook",children:a=>o(tA,{onSecret:r,onClose:a})})}),o(pe,{answer:e,children:({webhooks:a})=>a.length===0?o(Fe,{title:"None yet",children:"A webhook tells another system of yours when a quote is accepted or a price changes. Start with \u201CNew webhook\u201D."}):a.map(s=>o(rA,{webhook:s},s.id))}),t&&o(Vn,{title:"Copy the secret now",children:[o("p",{children:"The receiver needs it to know that a message is from here. It is not shown again."}),o(It,{label:"Secret",children:o("input",{readOnly:!0,value:t,onFocus:a=>a.currentTarget.select()})}),o("div",{class:"actions",children:o("button",{class:"button primary",onClick:Xe(()=>r(void 0)),children:"I have copied it"})})]})]})}function rA({webhook:{id:e,url:t,eventTypes:r,failed:n}}){let[a,s]=F(!1);return o(se,{title:t,aside:o(Re,{label:"Delete\u2026",children:u=>o(gt,{title:"Delete this webhook?",button:"Delete",onClose:u,act:l=>M(Wl,{id:e},l),children:o("p",{children:"What waits to be sent to it is dropped. This cannot be undone."})})}),children:[o("p",{class:"note",children:r.map(u=>ld[u]??u).join(" \xB7 ")||"Everything"}),o("div",{class:"actions",children:[o("button",{class:"button","aria-expanded":a,onClick:()=>s(!a),children:"Messages"}),n.totalCount>0&&o("span",{class:"badge warning",children:[n.totalCount," failed"]})]}),a&&o(nA,{webhookId:e})]})}function nA({webhookId:e}){let{format:t}=N(),r=vt(),[n,a]=F({number:1}),s={status:n.status,page:{number:n.number,size:10}},i=ce("deliveries",s,l=>M(ey,s,l)),u=i.data?.webhooks.find(({id:l})=>l===e)?.deliveries;return o(O,{children:[o(Fn,{on:n.status!==void 0,onChange:l=>a({number:1,status:l?"FAILED":void 0}),children:"Only those that failed"}),o(Pt,{action:r}),o(pe,{answer:{...i,data:u},children:({nodes:l,totalCount:c})=>o(O,{children:[c===0&&o("p",{class:"note",children:"None."}),o("ul",{class:"revisions",children:l.map(({event:p,status:d,attempts:m,error:f,nextAttemptAt:y})=>o("li",{class:"actions",children:[o("div",{class:"grows",children:[ld[p.type]??p.type," ",o("span",{class:d==="DELIVERED"?"badge accepted":"badge warning",children:d.toLowerCase()}),o("small",{class:"below",children:[t.fullDateTime(p.createdAt),ke(m,"attempt"),f,y&&`next ${t.dateTime(y)}`].filter(Boolean).join(" \xB7 ")})]}),o("button",{class:"button",onClick:()=>r.run(b=>M(ry,{webhookId:e,eventId:p.id},b)),children:"Send again"})]},p.id))}),o(Wt,{page:n.number,size:10,total:c,onPage:p=>a({...n,number:p})})]})})]})}var Yu={Content:FS,section:"price",needs:"STOREFRONT"},oA={Content:qS,section:"quotes",needs:"SALES",alwaysLive:!0},aA={price:Yu,plot:Yu,quantity:Yu,calendar:Yu,start:{Content:KS,section:"price",needs:"ADMIN"},grid:{Content:iS,section:"grid",needs:"ADMIN"},catalog:{Content:db,section:"catalog",needs:"ADMIN"},edit:{Content:cb,section:"catalog",needs:"ADMIN"},webhooks:{Content:rI,section:"catalog",needs:"ADMIN",alwaysLive:!0},upload:{Content:tI,section:"upload",needs:"ADMIN"},drafts:{Content:mb,section:"drafts",needs:"ADMIN"},review:{Content:Cb,section:"drafts",needs:"ADMIN"},history:{Content:uS,section:"history",needs:"SALES",alwaysLive:!0},findings:{Content:bb,section:"findings",needs:"SALES"},quote:{Content:sh,section:"quote",needs:"STOREFRONT",alwaysLive:!0},quotes:{Content:VS,section:"quotes",needs:"SALES",alwaysLive:!0}},Co=({view:e,params:t})=>e==="quote"&&t.saved?oA:aA[e],nI=["STOREFRONT","SALES","ADMIN"],cd=(e,t)=>nI.indexOf(e)>=nI.indexOf(Co(t).needs);function oI({route:e}){let{Content:t,needs:r}=Co(e);return cd(N().role,e)?o(t,{...e}):o("main",{class:"page",children:[o(Qe,{title:"Another key is needed"}),o(Fe,{title:`This screen needs ${r==="ADMIN"?"an admin":"a sales or admin"} key`,children:"Whoever runs the server can make you one. Enter it with the button at the top."})]})}var sA=[["price","Prices"],["grid","Grid"],["catalog","Catalog"],["upload","Upload"],["drafts","Drafts"],["history","History"],["findings","Findings"],["quotes","Quotes"],["quote","New quote"]];function aI(e){let{route:t,role:r,hasKey:n,onKeyButton:a}=e,s=In().values?.lines??[];return o("header",{class:"topbar",children:[o("a",{class:"brand",href:J("price"),children:[o("img",{src:"/assets/icon.svg",alt:"",width:"26",height:"26"}),"Ratebook"]}),o("nav",{"aria-label":"Sections",children:sA.filter(([i])=>cd(r??"STOREFRONT",{view:i,params:{}})).map(([i,u])=>o("a",{class:"bar-link",href:J(i),"aria-current":i===Co(t).section?"page":void 0,children:[u," ",i==="quote"&&s.length>0&&o("span",{class:"count",children:s.length})]},i))}),o("div",{class:"bar-end",children:[o("a",{class:"bar-link",href:"/",children:"Playground"}),o("button",{class:"bar-link",onClick:a,children:r&&n?`Key: ${r.toLowerCase()}`:"API key"})]})]})}pn.setEventListener(e=>{let t=new AbortController;for(let r of["visibilitychange","focus"])addEventListener(r,()=>e(),{signal:t.signal});return()=>t.abort()});function sI(){let[e,t]=F(0),r=at(km,[e]);return ue(()=>ko(()=>t(n=>n+1)),[]),o(vl,{client:r,children:o(iA,{})},e)}function iA(){let e=ai(),{draft:t,asOf:r,item:n,kind:a,id:s}=e.params,i=Nl(["catalog",t,r],f=>ii({draft:t,asOf:r},f),{keepsEarlier:!1}),[u,l]=F(),[c,p]=F(!1);ue(()=>{let f=y=>l(y.detail);return Bs.addEventListener("refused",f),()=>Bs.removeEventListener("refused",f)},[]),ue(()=>p(!1),[e]);let d=async()=>{await i.refetch()};ct(()=>{i.data&&d()},[e.view,n,a,s]);let m=Z(i.data?.role);return m.current=u?void 0:i.data?.role??m.current,o(O,{children:[o("button",{class:"skip",onClick:()=>document.querySelector("main h1")?.focus(),children:"Skip to the content"}),o(aI,{route:e,role:m.current,hasKey:$r()!=="",onKeyButton:()=>p(!c)}),u||c?o(ly,{refused:u,onKey:_m,onCancel:()=>p(!1)}):o(pe,{answer:i,children:f=>o(uA,{loaded:f,route:e,refresh:d,children:[o(My,{route:e,alwaysLive:Co(e).alwaysLive}),f.role==="ADMIN"&&e.view!=="review"&&o(ay,{}),o(oI,{route:e},f.settings.currency),o(uy,{})]})})]})}function uA(e){let{loaded:t,route:r,refresh:n,children:a}=e,{currency:s,groups:i,at:u}=r.params,l=at(()=>sy(t),[t]),c=at(()=>Hs(l,{currency:s,groups:i,at:u}),[l,s,i,u]),d={scope:Co(r).alwaysLive?{}:t.scope,revision:t.catalogRevision,draftVersion:t.draft?.version,refresh:n};return o(Yl.Provider,{value:l,children:o(mn.Provider,{value:d,children:o(io.Provider,{value:c,children:a})})})}En(o(sI,{}),document.getElementById("app"));})();
